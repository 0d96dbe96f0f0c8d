/// @file
/// How one thread waits until another has done something.
#pragma once

#include <condition_variable>
#include <mutex>

namespace miniqt {

/// A count of permits, which starts at zero.
class Semaphore {
public:
    /// Sleeps until there is a permit, and takes it.
    void acquire() {
        std::unique_lock lock(m_mutex);
        m_released.wait(lock, [this] { return m_permits > 0; });
        --m_permits;
    }

    /// Adds a permit. The thread that takes it may destroy the semaphore at once.
    void release() {
        const std::lock_guard lock(m_mutex);
        ++m_permits;
        m_released.notify_one();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_released;
    int m_permits = 0;
};

} // namespace miniqt
