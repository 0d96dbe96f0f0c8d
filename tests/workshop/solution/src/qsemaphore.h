#pragma once

#include <condition_variable>
#include <mutex>

/// acquire() waits until there has been a release() for it.
class QSemaphore {
public:
    void acquire() {
        std::unique_lock lock(m_mutex);
        m_released.wait(lock, [this] { return m_available > 0; });
        --m_available;
    }

    void release() {
        // Held to the end, since the thread that wakes may destroy the semaphore at once.
        const std::lock_guard lock(m_mutex);
        ++m_available;
        m_released.notify_one();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_released;
    int m_available = 0;
};
