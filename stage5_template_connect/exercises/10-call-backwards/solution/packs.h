/// @file
/// Two templates that work for any number of values.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

//! [packs]
/// Returns how many of @p conditions are true.
template <typename... Condition>
int countTrue(Condition... conditions) {
    return (0 + ... + conditions);
}

/// Does the work of callBackwards(), once the positions have a name.
template <typename Function, typename Array, std::size_t... Position>
int callAt(Function function, const Array &numbers, std::index_sequence<Position...>) {
    return function(numbers[numbers.size() - 1 - Position]...);
}

/// Calls @p function with the elements of @p numbers, the last one first.
template <typename Function, std::size_t Size>
int callBackwards(Function function, const std::array<int, Size> &numbers) {
    return callAt(function, numbers, std::make_index_sequence<Size>());
}
//! [packs]
