/// @file
/// Qt's name for two values.
/// Include as: <QPair>
#pragma once

#include <utility>

/// A std::pair under another name, which qDebug() and the meta-type system show.
template <typename First, typename Second>
struct QPair : std::pair<First, Second> {
    using std::pair<First, Second>::pair;
    /// Holds two default values.
    constexpr QPair() = default;
    /// Holds @p first and @p second.
    constexpr QPair(const First &first, const Second &second)
        : std::pair<First, Second>(first, second) {}
};

/// Returns a pair of @p first and @p second.
template <typename First, typename Second>
constexpr QPair<First, Second> qMakePair(First first, Second second) {
    return {first, second};
}
