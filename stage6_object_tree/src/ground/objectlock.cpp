#include "ground/objectlock_p.h"

#include <set>

namespace miniqt {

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
