/// @file
/// How a slot knows who called it.
#pragma once

#include "connect/connectionlists_p.h"
#include "object/qobject_p.h"

namespace miniqt {

//! [current-sender]
/// Lives on the stack for the length of one slot call, and is what QObject::sender() reads.
/// Slots nest, so each remembers the one that it hides.
class CurrentSender {
    Q_DISABLE_COPY_MOVE(CurrentSender)

public:
    /// Makes @p signal the one that is calling @p receiver.
    CurrentSender(QObject *receiver, Emitted signal)
        : m_receiver(QObjectPrivate::get(receiver)), m_outer(m_receiver->currentSender),
          m_signal(signal) {
        m_receiver->currentSender = this;
    }

    ~CurrentSender() {
        if (m_receiver)
            m_receiver->currentSender = m_outer;
    }

    /// Tells this call and those outside it that their receiver has been deleted.
    void forgetReceiver() {
        for (CurrentSender *call = this; call; call = call->m_outer)
            call->m_receiver = nullptr;
    }

    /// Returns the signal.
    Emitted signal() const { return m_signal; }

private:
    QObjectPrivate *m_receiver;
    CurrentSender *m_outer;
    Emitted m_signal;
};
//! [current-sender]

} // namespace miniqt
