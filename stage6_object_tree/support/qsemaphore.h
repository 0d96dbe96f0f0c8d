/// @file
/// A count of resources that threads take and give back.
/// Include as: <QSemaphore> <QSemaphoreReleaser>
#pragma once

#include "support/monitor.h"

#include <utility>

/// A counting semaphore. Any thread may release, and more than was acquired.
class QSemaphore {
public:
    /// Starts with @p n resources.
    explicit QSemaphore(int n = 0) : m_available(n) {}

    /// Takes @p n resources, waiting until there are that many.
    void acquire(int n = 1) { tryAcquire(n, -1); }
    /// Tries for @p timeout milliseconds, or for ever if negative. Takes all @p n, or none.
    bool tryAcquire(int n = 1, int timeout = 0);
    /// Adds @p n resources.
    void release(int n = 1);
    /// Returns how many there are.
    int available() const;

private:
    mutable miniqt::Monitor m_monitor;
    int m_available;
};

/// Releases a semaphore at the end of the scope.
class QSemaphoreReleaser {
public:
    QSemaphoreReleaser() = default;
    /// Will release @p n resources of @p semaphore, unless that is null.
    explicit QSemaphoreReleaser(QSemaphore *semaphore, int n = 1)
        : m_semaphore(semaphore), m_count(n) {}
    /// The same, for a reference.
    explicit QSemaphoreReleaser(QSemaphore &semaphore, int n = 1)
        : QSemaphoreReleaser(&semaphore, n) {}
    /// Takes over the duty of @p other.
    QSemaphoreReleaser(QSemaphoreReleaser &&other) noexcept
        : QSemaphoreReleaser(other.cancel(), other.m_count) {}
    /// Does its own duty now, and takes over that of @p other.
    QSemaphoreReleaser &operator=(QSemaphoreReleaser other) noexcept {
        std::swap(m_semaphore, other.m_semaphore);
        std::swap(m_count, other.m_count);
        return *this;
    }
    ~QSemaphoreReleaser() {
        if (m_semaphore)
            m_semaphore->release(m_count);
    }

    /// Returns the semaphore, or null.
    QSemaphore *semaphore() const { return m_semaphore; }
    /// Returns the semaphore, and will not release it after all.
    QSemaphore *cancel() { return std::exchange(m_semaphore, nullptr); }

private:
    QSemaphore *m_semaphore = nullptr;
    int m_count = 0;
};
