/// @file
/// The memory under a QList. It differs from stage 3's in one thing, for QObject::children(): a
/// pointer can be removed by leaving a gap, which is closed before anyone can see it.
#pragma once

#include <algorithm>
#include <memory>
#include <type_traits>
#include <utility>

namespace QtPrivate {

/// A growing array like std::vector, with two differences: it grows and shrinks at the front
/// as cheaply as at the back, and an array of bool is an array like any other.
///
///     m_block -> [ spare ...   | m_size slots ...    | spare ... ]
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
        closeGaps();
        return firstSlot();
    }
    T *end() const { return begin() + size(); }           ///< Points past the last element.
    int size() const { return m_size - m_gapCount; }      ///< The number of elements.
    int capacity() const { return m_capacity - m_first; } ///< How many fit without moving.

    /// Makes room for @p wanted elements in all. It at least doubles, so that asking for a
    /// little more each time stays cheap.
    void reserve(int wanted) {
        if (wanted > capacity())
            moveToBlock(0, std::max(wanted, 2 * m_size));
    }

    /// Adds @p value at the end. It comes by value because it may be an element that growing moves.
    void append(T value) {
        if (m_size == capacity())
            reserve(m_size == 0 ? 2 : 2 * m_size);
        ::new (static_cast<void *>(firstSlot() + m_size)) T(std::move(value));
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
        std::swap(m_gapCount, other.m_gapCount);
    }

    /// Returns the storage of @p list, a QList.
    template <typename List>
    static ListStorage &of(List &list) {
        return list.m_items;
    }
    T *firstSlot() const { return m_block + m_first; } ///< Like begin(), but gaps stay, as nulls.
    int slotCount() const { return m_size; }           ///< Like size(), but gaps count.

    //! [leave-gap]
    /// Removes the pointer in @p slot without moving another, from a list that holds no nulls.
    /// Returns how many slots that has dropped from the front.
    int leaveGap(int slot) {
        firstSlot()[slot] = nullptr;
        ++m_gapCount;
        const int oldFirst = m_first;
        for (; m_size > 0 && !*firstSlot(); --m_size, --m_gapCount)
            ++m_first;
        if (m_gapCount > m_size / 2)
            closeGaps();
        return m_first - oldFirst;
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

    void closeGaps() const {
        if constexpr (std::is_pointer_v<T>) {
            if (m_gapCount == 0)
                return;
            const T *last = std::remove(firstSlot(), firstSlot() + m_size, nullptr);
            m_size = static_cast<int>(last - firstSlot());
            m_gapCount = 0;
        }
    }

    T *m_block = nullptr;
    int m_first = 0;
    mutable int m_size = 0;
    int m_capacity = 0;
    mutable int m_gapCount = 0;
};

} // namespace QtPrivate
