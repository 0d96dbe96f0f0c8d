#include "threads/objectlock_p.h"

#include <set>

namespace miniqt {

std::mutex &objectLock(const QObject *object) {
    // A cache line each, or threads that share no lock would still slow each other down.
    struct alignas(64) PaddedMutex {
        std::mutex mutex;
    };
    // Never destroyed, because the destructor of a static QObject may run after any other.
    static auto *const pool = new PaddedMutex[ObjectLockCount];
    return pool[reinterpret_cast<std::uintptr_t>(object) % ObjectLockCount].mutex;
}

std::vector<std::unique_lock<std::mutex>> lockObjects(const std::vector<QObject *> &objects) {
    std::set<std::mutex *> inOrder;
    for (const QObject *object : objects)
        inOrder.insert(&objectLock(object));
    std::vector<std::unique_lock<std::mutex>> locks;
    locks.reserve(inOrder.size());
    for (std::mutex *mutex : inOrder)
        locks.emplace_back(*mutex);
    return locks;
}

} // namespace miniqt
