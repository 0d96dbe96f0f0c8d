/// @file
/// Sleeping until another thread says that something has changed.
/// Include as: <QWaitCondition>
#pragma once

#include "support/monitor.h"

#include <vector>

class QMutex;
class QReadWriteLock;

/// A condition variable. A wake reaches only the threads that are waiting already.
class QWaitCondition {
public:
    /// Gives up @p mutex, sleeps until woken or the @p deadline, and takes the mutex again. Returns
    /// whether it was woken. Refuses a recursive mutex.
    bool wait(QMutex *mutex, QDeadlineTimer deadline = QDeadlineTimer::Forever);
    /// The same for a @p lock, which it takes again for the purpose that it had.
    bool wait(QReadWriteLock *lock, QDeadlineTimer deadline = QDeadlineTimer::Forever);
    /// The same, for at most @p milliseconds; `ULONG_MAX` is for ever.
    bool wait(QMutex *mutex, unsigned long milliseconds);
    /// The same for a @p lock.
    bool wait(QReadWriteLock *lock, unsigned long milliseconds);

    void wakeOne();                  ///< Wakes one waiting thread, if there is any.
    void wakeAll();                  ///< Wakes them all.
    void notify_one() { wakeOne(); } ///< The standard library's name for wakeOne().
    void notify_all() { wakeAll(); } ///< Its name for wakeAll().

private:
    template <typename Lockable>
    bool unlockAndSleep(Lockable *lockable, QDeadlineTimer deadline);

    miniqt::Monitor m_monitor;
    std::vector<const void *> m_sleepers; // oldest first; to be taken off is to be woken
};
