/// @file
/// A lock that one thread holds at a time.
/// Include as: <QMutex> <QRecursiveMutex> <QMutexLocker>
#pragma once

#include "support/monitor.h"
#include "support/qatomic.h"

/// A mutex. The standard library's lockers take it too.
class QMutex {
public:
    /// Whether the thread that holds it may lock it again. It must then unlock as often.
    enum RecursionMode { NonRecursive, Recursive };

    /// Makes a mutex that is free and not recursive.
    constexpr QMutex() = default;
    /// Makes one that is free.
    constexpr explicit QMutex(RecursionMode mode) : m_mode(mode) {}

    /// Takes the mutex, waiting for as long as that needs.
    void lock() { lockBefore(QDeadlineTimer::Forever); }
    /// Tries for @p timeout milliseconds, or for ever if negative; returns whether it took it.
    bool tryLock(int timeout = 0) { return lockBefore(miniqt::deadlineIn(timeout)); }
    /// Gives it up. Warns if it is not locked.
    void unlock();
    /// Returns whether it was made Recursive.
    bool isRecursive() const { return m_mode == Recursive; }

    /// @{
    /// The standard library's forms of tryLock().
    bool try_lock() { return tryLock(); }
    template <typename Rep, typename Period>
    bool try_lock_for(std::chrono::duration<Rep, Period> timeout) {
        return lockBefore(timeout);
    }
    template <typename Clock, typename Duration>
    bool try_lock_until(std::chrono::time_point<Clock, Duration> moment) {
        return lockBefore(moment);
    }
    /// @}

private:
    bool lockBefore(QDeadlineTimer deadline);
    bool release();

    miniqt::Monitor m_monitor;
    const void *m_owner = nullptr;
    int m_depth = 0;
    const RecursionMode m_mode = NonRecursive;
};

/// Qt's type for a static mutex. QMutex needs no code to initialize it either.
using QBasicMutex = QMutex;

/// A mutex that the thread that holds it may lock again.
class QRecursiveMutex : public QMutex {
public:
    constexpr QRecursiveMutex() : QMutex(Recursive) {}
};

/// Holds a mutex until the end of the scope.
class QMutexLocker : public miniqt::Locker<QMutex, &QMutex::lock> {
public:
    using Locker::Locker;
    QMutex *mutex() const { return m_lockable; } ///< Returns the mutex.
};
