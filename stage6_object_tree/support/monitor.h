/// @file
/// What QMutex and its relatives are made of.
#pragma once

#include "support/qdeadlinetimer.h"

#include <atomic>

namespace miniqt {

/// A `std::mutex` with a `std::condition_variable`. They are behind a pointer because their headers
/// are slow to compile, and made on first use so that a static lock needs no code to initialize it.
class Monitor {
    Q_DISABLE_COPY_MOVE(Monitor)
    struct Parts;

public:
    constexpr Monitor() = default;
    ~Monitor();

    /// Holds a monitor's mutex for as long as it lives.
    class Lock {
        Q_DISABLE_COPY_MOVE(Lock)

    public:
        /// Takes the mutex of @p monitor.
        explicit Lock(Monitor &monitor);
        ~Lock();

        /// Sleeps, without the mutex, until @p isReady or the @p deadline; returns whether it is.
        template <typename Predicate>
        bool waitUntil(QDeadlineTimer deadline, Predicate isReady) {
            while (!isReady()) {
                if (deadline.hasExpired())
                    return false;
                sleep(deadline);
            }
            return true;
        }
        void wakeOne(); ///< Has one sleeper test its condition again.
        void wakeAll(); ///< Has them all do so.

    private:
        void sleep(QDeadlineTimer deadline);
        Parts &m_parts;
    };

private:
    Parts &parts();
    std::atomic<Parts *> m_parts{nullptr};
};

/// Locks a @p Lockable through @p Take, and unlocks it at the end of the scope. Null is ignored.
template <typename Lockable, void (Lockable::*Take)()>
class Locker {
    Q_DISABLE_COPY_MOVE(Locker)

public:
    /// Locks @p lockable.
    explicit Locker(Lockable *lockable) : m_lockable(lockable) { relock(); }
    ~Locker() { unlock(); }

    /// Unlocks early, unless it has done so.
    void unlock() {
        if (m_isLocked)
            m_lockable->unlock();
        m_isLocked = false;
    }
    /// Locks again after unlock().
    void relock() {
        if (m_lockable && !m_isLocked) {
            (m_lockable->*Take)();
            m_isLocked = true;
        }
    }

protected:
    Lockable *const m_lockable; ///< What it locks.

private:
    bool m_isLocked = false;
};

} // namespace miniqt
