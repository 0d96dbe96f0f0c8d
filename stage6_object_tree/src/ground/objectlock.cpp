#include "ground/objectlock_p.h"

#include <set>

namespace miniqt {

std::vector<std::unique_lock<BasicMutex>> lockObjects(const std::vector<QObject *> &objects) {
    std::set<BasicMutex *> inOrder;
    for (const QObject *object : objects)
        inOrder.insert(&signalSlotLock(object));
    std::vector<std::unique_lock<BasicMutex>> locks;
    locks.reserve(inOrder.size());
    for (BasicMutex *mutex : inOrder)
        locks.emplace_back(*mutex);
    return locks;
}

} // namespace miniqt
