/// @file
/// The locks, and the order in which they are taken.
///
/// 1. **Object locks**, in order of address. An object's lock, signalSlotLock(), guards its two
///    kinds of connection list, and keeps it in its thread.
/// 2. **Thread locks**, `QPostEventList::mutex`, for the queue, the timers and the running loops.
///    Only moveToThread() takes two, with `std::scoped_lock`.
///
/// Every other mutex in the library is taken with no other held. No user code runs under any lock:
/// no slot, no virtual function, and no constructor or destructor of an argument, event or lambda.
/// Also found as: "threads/objectlock_p.h"
#pragma once

#include "global/qglobal.h"
#include "ground/basicmutex_p.h"

#include <cstdint>
#include <mutex>
#include <vector>

class QObject;

namespace miniqt {

//! [object-lock]
/// Returns the lock of @p object. The locks are a fixed pool, shared out by address, so an object
/// pays nothing for its lock, and it is safe to wait for the lock of an object that is being freed.
inline BasicMutex &signalSlotLock(const QObject *object) {
    constexpr unsigned PoolSize = 131; // a prime, so that evenly spaced addresses use them all
    static BasicMutex pool[PoolSize];
    return pool[static_cast<unsigned>(reinterpret_cast<std::uintptr_t>(object)) % PoolSize];
}

/// Holds two locks of the pool, which may be one and the same.
class QOrderedMutexLocker {
    Q_DISABLE_COPY_MOVE(QOrderedMutexLocker)

public:
    /// Locks @p a and @p b, the lower address first, so that two threads never wait for each other.
    QOrderedMutexLocker(BasicMutex &a, BasicMutex &b)
        : m_first(&a < &b ? a : b), m_second(&a < &b ? b : a) {
        m_first.lock();
        if (&m_second != &m_first)
            m_second.lock();
    }
    ~QOrderedMutexLocker() {
        if (&m_second != &m_first)
            m_second.unlock();
        m_first.unlock();
    }

private:
    BasicMutex &m_first;
    BasicMutex &m_second;
};
//! [object-lock]

/// Takes the locks of all the @p objects; they are held until the result is destroyed.
std::vector<std::unique_lock<BasicMutex>> lockObjects(const std::vector<QObject *> &objects);

} // namespace miniqt
