/// @file
/// A mutex whose usual case is one inline instruction, as with Qt's QBasicMutex.
#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>

namespace miniqt {

/// Works like `std::mutex`, but makes no call unless two threads want it at once. It has its cache
/// line to itself, so that threads that share no lock do not slow each other.
class alignas(64) BasicMutex {
public:
    /// Returns a new array of @p size mutexes. Not inline, so that its callers can be.
    static BasicMutex *newPool(unsigned size);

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

    void waitAndLock();
    void wakeOne();

    std::atomic<State> m_state{Free};
    std::mutex m_sleepers;
    std::condition_variable m_freed;
};

} // namespace miniqt
