// Copied from stage3_moc_tables/support/qliststorage.h by ./course sync. Edit it there.
/// @file
/// The memory under a QList.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>

namespace QtPrivate {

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
        reserve(other.m_size);
        std::uninitialized_copy(other.begin(), other.end(), begin());
        m_size = other.m_size;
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

    T *begin() const { return m_block + m_first; }        ///< Points at the first element.
    T *end() const { return begin() + m_size; }           ///< Points past the last element.
    int size() const { return m_size; }                   ///< The number of elements.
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
        ::new (static_cast<void *>(end())) T(std::move(value));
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
    }

private:
    // The new block has `inFront` spare places, and then room for `capacity` elements.
    void moveToBlock(int inFront, int capacity) {
        ListStorage larger;
        larger.m_block = std::allocator<T>().allocate(inFront + capacity);
        larger.m_capacity = inFront + capacity;
        larger.m_first = inFront;
        std::uninitialized_move(begin(), end(), larger.begin());
        larger.m_size = m_size;
        swap(larger);
    }

    T *m_block = nullptr;
    int m_first = 0;
    int m_size = 0;
    int m_capacity = 0;
};

} // namespace QtPrivate
