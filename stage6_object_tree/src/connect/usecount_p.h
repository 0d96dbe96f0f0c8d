/// @file
/// The count that tells a removal whether any emit may be standing on what it has removed.
#pragma once

#include <atomic>

namespace miniqt {

//! [use-count]
/// One for the object and one for each running emit, and a bit that asks those emits to clean up.
///
/// An emit counts itself and then reads a list; a removal unlinks and then reads the count. If each
/// could miss the other's write, a connection would be freed under the emit. So the removal too
/// *writes* the count, and read-modify-writes of one variable happen in one order. If the emit's
/// comes first, the removal sees it. If the removal's does, the emit acquires the unlink.
class UseCount {
public:
    /// Counts an emit that is about to read the lists.
    void beginEmit() { m_value.fetch_add(1, std::memory_order_acquire); }

    /// Ends an emit, and releases its reads to whoever frees what it read. If it has been asked to
    /// clean up, returns false and leaves it counted.
    bool tryEndEmit() {
        unsigned value = 2; // a guess, which a failed exchange corrects
        while (!m_value.compare_exchange_weak(value, value - 1, std::memory_order_release,
                                              std::memory_order_relaxed)) {
            if (value & MustClean)
                return false;
        }
        return true;
    }

    /// Ends an emit that has been asked. Needs the object's lock, which orders it.
    void endEmit() { m_value.fetch_sub(1, std::memory_order_relaxed); }

    /// Returns whether the count is one. If not, asks the emits to clean up. Needs the lock.
    bool isOneOrElseAskEmits() {
        unsigned value = 1;
        const auto isOne = [&] { return (value & ~MustClean) == 1; };
        while (!m_value.compare_exchange_weak(value, isOne() ? 1 : value | MustClean,
                                              std::memory_order_acq_rel)) {
        }
        return isOne();
    }

private:
    static constexpr unsigned MustClean = 1U << 31U;
    std::atomic<unsigned> m_value{1};
};
//! [use-count]

} // namespace miniqt
