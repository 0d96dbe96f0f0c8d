/// @file
/// A mutex whose usual case is one inline instruction, as with Qt's QBasicMutex.
#pragma once

#include <atomic>

namespace miniqt {

/// Works like `std::mutex`, but makes no call unless two threads want it at once. It has its cache
/// line to itself, so that threads that share no lock do not slow each other.
///
/// It needs no code to construct or destroy it, so a static one works before and after main(). It
/// is only for such use: what it allocates at the first wait is never freed.
class alignas(64) BasicMutex {
public:
    /// Takes the mutex, and acquires what its last holder wrote.
    void lock() {
        State expected = Free;
        if (!m_state.compare_exchange_strong(expected, Held, std::memory_order_acquire))
            waitAndLock();
    }

    /// Gives it up.
    void unlock() {
        if (m_state.exchange(Free, std::memory_order_release) == HeldAndWanted)
            wakeOne();
    }

private:
    enum State { Free, Held, HeldAndWanted };
    struct WaitingRoom;

    WaitingRoom &waitingRoom();
    void waitAndLock();
    void wakeOne();

    std::atomic<State> m_state{Free};
    std::atomic<WaitingRoom *> m_room{nullptr};
};

} // namespace miniqt
