/// @file
/// The locks, and the order in which they are taken.
///
/// 1. **Object locks**, in order of address. An object's lock guards its two kinds of connection
///    list, and keeps it in its thread.
/// 2. **Thread locks**, `ThreadData::mutex`, for the event queue, the timers and the running loops.
///    Only moveToThread() takes two, with `std::scoped_lock`.
///
/// Every other mutex in the library is taken with no other held. No user code runs under any lock:
/// no slot, no virtual function, and no constructor or destructor of an argument, event or lambda.
/// Also found as: "threads/objectlock_p.h"
#pragma once

#include "global/qglobal.h"

#include <cstdint>
#include <mutex>
#include <vector>

class QObject;

namespace miniqt {

//! [object-lock]
/// The number of object locks. A prime, so that evenly spaced addresses use them all.
constexpr std::size_t ObjectLockCount = 47;

/// A mutex on a cache line of its own, so that threads that share no lock do not slow each other.
struct alignas(64) PooledMutex {
    std::mutex mutex; ///< The lock.
};

/// Returns the lock of @p object. The locks are a fixed pool, shared out by address, so an object
/// pays nothing for its lock, and it is safe to wait for the lock of an object that is being freed.
inline std::mutex &objectLock(const QObject *object) {
    // Made on first use and never destroyed: a static QObject may be born first and die last.
    static auto *const pool = new PooledMutex[ObjectLockCount];
    return pool[reinterpret_cast<std::uintptr_t>(object) % ObjectLockCount].mutex;
}

/// Holds the locks of two objects, which may be one and the same lock.
class ObjectPairLock {
    Q_DISABLE_COPY_MOVE(ObjectPairLock)

public:
    /// Locks @p a and @p b, the lower address first, so that two threads never wait for each other.
    ObjectPairLock(const QObject *a, const QObject *b)
        : m_first(&objectLock(a)), m_second(&objectLock(b)) {
        if (m_second < m_first)
            std::swap(m_first, m_second);
        m_first->lock();
        if (m_second != m_first)
            m_second->lock();
    }
    ~ObjectPairLock() {
        if (m_second != m_first)
            m_second->unlock();
        m_first->unlock();
    }

private:
    std::mutex *m_first;
    std::mutex *m_second;
};
//! [object-lock]

/// Takes the locks of all the @p objects; they are held until the result is destroyed.
std::vector<std::unique_lock<std::mutex>> lockObjects(const std::vector<QObject *> &objects);

} // namespace miniqt
