#include "ground/basicmutex_p.h"

namespace miniqt {

BasicMutex *BasicMutex::newPool(unsigned size) {
    return new BasicMutex[size];
}

// The winner cannot know whether others still sleep, so it too leaves the state at HeldAndWanted.
void BasicMutex::waitAndLock() {
    std::unique_lock lock(m_sleepers);
    while (m_state.exchange(HeldAndWanted, std::memory_order_acquire) != Free)
        m_freed.wait(lock);
}

// Under m_sleepers, or the call could fall between a waiter's test and its sleep.
void BasicMutex::wakeOne() {
    const std::lock_guard lock(m_sleepers);
    m_freed.notify_one();
}

} // namespace miniqt
