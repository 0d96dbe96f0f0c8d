/// @file
/// The memory under a QList. It differs from stage 3's in one thing, for QObject::children(): a
/// pointer can be removed by leaving a gap, which is closed before anyone can see it.
#pragma once

#include <algorithm>
#include <atomic>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>

class QObject;

namespace QtPrivate {

/// While it lives, no other thread closes gaps.
struct GapLock {
    GapLock(); ///< Waits for its turn.
    ~GapLock();
};

/// A growing array like std::vector, with two differences: it grows and shrinks at the front
/// as cheaply as at the back, and an array of bool is an array like any other.
///
///     m_block -> [ spare ...   | m_size elements ... | spare ... ]
///                0             m_first                           m_capacity
template <typename T>
class ListStorage {
public:
    /// Holds nothing and allocates nothing.
    ListStorage() = default;
    /// Copies the elements of @p other.
    ListStorage(const ListStorage &other) : ListStorage() {
        reserve(other.size());
        std::uninitialized_copy(other.begin(), other.end(), begin());
        m_size = other.size();
    }
    /// Takes the elements of @p other.
    ListStorage(ListStorage &&other) noexcept { swap(other); }
    /// Replaces the elements with those of @p other.
    ListStorage &operator=(ListStorage other) noexcept {
        swap(other);
        return *this;
    }
    /// Destroys the elements.
    ~ListStorage() {
        std::destroy(begin(), end());
        if (m_block)
            std::allocator<T>().deallocate(m_block, m_capacity);
    }

    /// Points at the first element. Every access to an element comes through here.
    T *begin() const {
        if (gapCount() > 0)
            closeGaps();
        return firstSlot();
    }
    T *end() const { return begin() + size(); } ///< Points past the last element.
    int size() const { return m_size; }         ///< The number of elements.
    /// How many fit without moving.
    int capacity() const { return static_cast<int>(m_block + m_capacity - begin()); }

    /// Makes room for @p wanted elements in all. It at least doubles, so that asking for a
    /// little more each time stays cheap.
    void reserve(int wanted) {
        if (wanted > capacity())
            moveToBlock(0, std::max(wanted, 2 * m_size));
    }

    /// Adds @p value at the end. It comes by value because it may be an element that growing moves.
    void append(T value) {
        if (m_first + slotCount() == m_capacity)
            reserve(m_size == 0 ? 2 : 2 * m_size);
        ::new (static_cast<void *>(firstSlot() + slotCount())) T(std::move(value));
        ++m_size;
    }

    /// Adds @p value at the start.
    void prepend(T value) {
        if (m_first == 0)
            moveToBlock(m_size + 1, std::min(m_capacity, 2 * m_size));
        ::new (static_cast<void *>(begin() - 1)) T(std::move(value));
        --m_first;
        ++m_size;
    }

    /// Destroys the first @p count elements.
    void dropFront(int count) {
        std::destroy(begin(), begin() + count);
        m_size -= count;
        m_first = m_size == 0 ? 0 : m_first + count;
    }

    /// Destroys the last @p count elements.
    void dropBack(int count) {
        std::destroy(end() - count, end());
        m_size -= count;
    }

    /// Exchanges elements with @p other.
    void swap(ListStorage &other) noexcept {
        std::swap(m_block, other.m_block);
        std::swap(m_first, other.m_first);
        std::swap(m_size, other.m_size);
        std::swap(m_capacity, other.m_capacity);
        const int gaps = gapCount();
        setGapCount(other.gapCount());
        other.setGapCount(gaps);
    }

    /// Returns the storage of @p list, a QList.
    template <typename List>
    static ListStorage &of(List &list) {
        return list.m_items;
    }
    T *firstSlot() const { return m_block + m_first; } ///< Like begin(), but gaps stay, as nulls.
    int slotCount() const { return m_size + gapCount(); } ///< Like size(), but gaps count.

    //! [leave-gap]
    /// Removes the pointer in @p slot without moving another, from a list that holds no nulls.
    /// Returns how many slots that has dropped from the back.
    int leaveGap(int slot) {
        const int oldCount = slotCount();
        int count = oldCount;
        firstSlot()[slot] = nullptr;
        --m_size;
        while (count > 0 && !firstSlot()[count - 1])
            --count;
        const int droppedFromBack = oldCount - count;
        for (; count > 0 && !*firstSlot(); --count)
            ++m_first;
        setGapCount(count - m_size);
        if (count - m_size > m_size)
            closeGaps();
        return droppedFromBack;
    }
    //! [leave-gap]

private:
    // The new block has `inFront` spare places, and then room for `capacity` elements.
    void moveToBlock(int inFront, int capacity) {
        ListStorage larger;
        larger.m_block = std::allocator<T>().allocate(inFront + capacity);
        larger.m_capacity = inFront + capacity;
        larger.m_first = inFront;
        std::uninitialized_move(begin(), end(), larger.begin());
        larger.m_size = size();
        swap(larger);
    }

    // Other lists never have gaps, and so pay for no test.
    static constexpr bool CanHaveGaps = std::is_same_v<T, QObject *>;
    int gapCount() const { return CanHaveGaps ? m_gapCount.load(std::memory_order_acquire) : 0; }
    void setGapCount(int count) const { m_gapCount.store(count, std::memory_order_release); }

    // This writes on behalf of readers, and several threads may read one list. So one of them does
    // the work, under a lock, and none touches a slot or m_first until it has seen a count of zero.
    // Only what lies before the last gap moves, which costs no more than a search for that gap.
    void closeGaps() const {
        if constexpr (CanHaveGaps) {
            const GapLock lock;
            const int gaps = gapCount();
            if (gaps == 0)
                return;
            T *pastLastGap = firstSlot();
            for (int seen = 0; seen < gaps; ++pastLastGap)
                seen += !*pastLastGap;
            using Backwards = std::reverse_iterator<T *>;
            const Backwards first =
                std::remove(Backwards(pastLastGap), Backwards(firstSlot()), nullptr);
            m_first = static_cast<int>(first.base() - m_block);
            setGapCount(0);
        }
    }

    T *m_block = nullptr;
    mutable int m_first = 0;
    int m_size = 0;
    int m_capacity = 0;
    mutable std::atomic<int> m_gapCount{0};
};

} // namespace QtPrivate
