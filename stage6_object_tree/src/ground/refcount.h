/// @file
/// A count of owners that several threads may change.
/// Also found as: "threads/refcount.h"
#pragma once

#include <atomic>

namespace miniqt {

/// Counts the owners of something. Only an owner may add another.
class RefCount {
public:
    /// Starts with @p owners owners.
    explicit RefCount(int owners = 1) : m_count(owners) {}

    /// Adds an owner.
    void ref() { m_count.fetch_add(1, std::memory_order_relaxed); }

    /// Removes an owner, and returns whether any is left.
    bool deref() {
        // A sole owner has nobody to race with, and is spared the costly atomic write.
        return m_count.load(std::memory_order_acquire) != 1
               && m_count.fetch_sub(1, std::memory_order_acq_rel) != 1;
    }

private:
    std::atomic<int> m_count;
};

} // namespace miniqt
