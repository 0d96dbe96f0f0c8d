#include "ground/basicmutex_p.h"

#include <condition_variable>
#include <mutex>

namespace miniqt {

struct BasicMutex::WaitingRoom {
    std::mutex door;
    std::condition_variable freed;
};

BasicMutex::WaitingRoom &BasicMutex::waitingRoom() {
    if (!m_room) {
        auto *made = new WaitingRoom;
        if (WaitingRoom *none = nullptr; !m_room.compare_exchange_strong(none, made))
            delete made; // another thread was first
    }
    return *m_room;
}

// The winner cannot know whether others still sleep, so it too leaves the state at HeldAndWanted.
void BasicMutex::waitAndLock() {
    WaitingRoom &room = waitingRoom();
    std::unique_lock lock(room.door);
    while (m_state.exchange(HeldAndWanted, std::memory_order_acquire) != Free)
        room.freed.wait(lock);
}

// Under the room's mutex, or the call could fall between a waiter's test and its sleep.
void BasicMutex::wakeOne() {
    WaitingRoom &room = waitingRoom();
    const std::lock_guard lock(room.door);
    room.freed.notify_one();
}

} // namespace miniqt
