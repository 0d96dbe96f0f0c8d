/// @file
/// How a slot knows who called it. Calls nest within one thread, so each thread has its own stack
/// of them, and no object is written to.
#pragma once

#include "connect/connectionlists_p.h"

namespace miniqt {

/// Lives on the stack while a signal is being delivered, and is what QObject::sender() reads.
class CurrentSender {
    Q_DISABLE_COPY_MOVE(CurrentSender)

public:
    /// Makes @p signal this thread's innermost. It calls nobody yet.
    explicit CurrentSender(Emitted signal)
        : m_signal(signal), m_outer(std::exchange(innermost, this)) {}
    ~CurrentSender() { innermost = m_outer; }

    /// Notes that the signal is now calling @p receiver, an object of this thread, or null.
    void setReceiver(const QObject *receiver) { m_receiver = receiver; }

    /// Returns the innermost signal that is calling @p receiver in this thread.
    static Emitted signalCalling(const QObject *receiver) {
        for (const CurrentSender *call = innermost; call; call = call->m_outer) {
            if (call->m_receiver == receiver)
                return call->m_signal;
        }
        return {};
    }

    /// Tells the calls under way that @p receiver has died or left the thread.
    static void forgetReceiver(const QObject *receiver) {
        for (CurrentSender *call = innermost; call; call = call->m_outer) {
            if (call->m_receiver == receiver)
                call->m_receiver = nullptr;
        }
    }

private:
    static inline thread_local CurrentSender *innermost = nullptr;

    Emitted m_signal;
    CurrentSender *m_outer;
    const QObject *m_receiver = nullptr;
};

} // namespace miniqt
