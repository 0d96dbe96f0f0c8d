/// @file
/// A list for the arguments of one call.
#pragma once

#include <new>
#include <type_traits>
#include <vector>

namespace miniqt {

/// A list that allocates nothing until it is longer than almost any parameter list.
template <typename T>
class SmallArray {
    static_assert(std::is_trivially_copyable_v<T>, "the elements are never destroyed");

public:
    /// Makes an empty list.
    SmallArray() {}

    /// Adds @p value at the end.
    void append(T value) {
        if (m_size < InlineSize) {
            ::new (m_inline + m_size) T(value);
        } else {
            if (m_size == InlineSize)
                m_overflow.assign(m_inline, m_inline + InlineSize);
            m_overflow.push_back(T(value)); // a copy, so that `value` can stay in registers
        }
        ++m_size;
    }

    /// Empties the list.
    void clear() { m_size = 0; }
    /// Returns the number of elements.
    int size() const { return m_size; }
    /// Returns the elements, which lie side by side.
    T *data() { return m_size <= InlineSize ? m_inline : m_overflow.data(); }
    /// Returns element number @p index.
    const T &operator[](int index) const {
        return m_size <= InlineSize ? m_inline[index] : m_overflow[index];
    }

private:
    static constexpr int InlineSize = 6;

    int m_size = 0;
    union { // which leaves the elements unset: clearing them takes longer than a lookup by name
        T m_inline[InlineSize];
    };
    std::vector<T> m_overflow;
};

} // namespace miniqt
