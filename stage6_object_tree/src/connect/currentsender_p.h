/// @file
/// How a slot knows who called it. Only the receiver's own thread keeps or reads this record, so it
/// needs no lock.
#pragma once

#include "connect/connectiondata_p.h"

namespace miniqt {

/// Lives on the stack for the length of one slot call, and is what QObject::sender() reads.
/// It is stage 4's CurrentSender, under Qt's name.
class Sender {
    Q_DISABLE_COPY_MOVE(Sender)

public:
    /// Makes @p signal the one that is calling @p receiver, an object of this thread. Does nothing
    /// for a null @p receiver.
    Sender(const QObject *receiver, Emitted signal)
        : m_receiver(receiver ? ConnectionData::of(receiver) : nullptr), m_signal(signal) {
        if (m_receiver)
            m_previous = std::exchange(m_receiver->currentSender, this);
    }

    ~Sender() {
        if (m_receiver)
            m_receiver->currentSender = m_previous;
    }

    /// Tells the calls under way to leave @p receiver alone: it is dying, or leaving the thread.
    static void receiverDeleted(ConnectionData &receiver) {
        for (Sender *call = receiver.currentSender; call; call = call->m_previous)
            call->m_receiver = nullptr;
        receiver.currentSender = nullptr;
    }

    /// Returns the signal.
    Emitted signal() const { return m_signal; }

private:
    ConnectionData *m_receiver;
    Sender *m_previous = nullptr;
    Emitted m_signal;
};

} // namespace miniqt
