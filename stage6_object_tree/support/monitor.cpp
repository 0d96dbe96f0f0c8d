#include "support/monitor.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>

namespace miniqt {

struct Monitor::Parts {
    std::mutex mutex;
    std::condition_variable changed;
};

Monitor::~Monitor() {
    delete m_parts.exchange(nullptr);
}

Monitor::Parts &Monitor::parts() {
    Parts *parts = m_parts.load(std::memory_order_acquire);
    if (parts)
        return *parts;
    auto *made = new Parts;
    if (m_parts.compare_exchange_strong(parts, made))
        return *made;
    delete made; // another thread was first
    return *parts;
}

Monitor::Lock::Lock(Monitor &monitor) : m_parts(monitor.parts()) {
    m_parts.mutex.lock();
}

Monitor::Lock::~Lock() {
    m_parts.mutex.unlock();
}

void Monitor::Lock::sleep(QDeadlineTimer deadline) {
    // The caller loops, so a far deadline can be cut to one that cannot overflow the clock.
    constexpr std::chrono::nanoseconds LongestSleep = std::chrono::hours(24);
    std::unique_lock lock(m_parts.mutex, std::adopt_lock);
    m_parts.changed.wait_for(lock, std::min(deadline.remainingTimeAsDuration(), LongestSleep));
    lock.release();
}

void Monitor::Lock::wakeOne() {
    m_parts.changed.notify_one();
}

void Monitor::Lock::wakeAll() {
    m_parts.changed.notify_all();
}

} // namespace miniqt
