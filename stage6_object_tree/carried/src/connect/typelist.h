// Copied from stage5_template_connect/src/connect/typelist.h by ./course sync. Edit it there.
/// @file
/// A list of types, for working on a function's parameters at compile time.
#pragma once

#include <cstddef>
#include <tuple>
#include <utility>

namespace QtPrivate {

//! [type-list]
/// A list of types. No object of it is ever needed: the list is its template arguments.
template <typename... Types>
struct List {
    static constexpr int size = sizeof...(Types); ///< The number of types.

    /// The type at position @p Index.
    template <std::size_t Index>
    using At = std::tuple_element_t<Index, std::tuple<Types...>>;
};
//! [type-list]

//! [list-left]
/// Its `Value` is the List of the first @p Count types of the List @p Types.
template <typename Types, int Count, typename Positions = std::make_index_sequence<Count>>
struct List_Left;

/// Matching the positions 0, 1, ... gives them a name, so that they can be expanded.
template <typename Types, int Count, std::size_t... Position>
struct List_Left<Types, Count, std::index_sequence<Position...>> {
    using Value = List<typename Types::template At<Position>...>; ///< The shorter list.
};
//! [list-left]

} // namespace QtPrivate
