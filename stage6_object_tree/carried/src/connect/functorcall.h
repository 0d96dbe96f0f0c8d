// Copied from stage5_template_connect/src/connect/functorcall.h by ./course sync. Edit it there.
/// @file
/// From an array of `void *` back to a typed call: what the generator writes for each slot in
/// `qt_static_metacall()`, here written by the compiler.
#pragma once

#include "connect/typelist.h"

#include <type_traits>

namespace QtPrivate {

//! [passed]
/// How a signal's parameter of type @p Parameter reaches a slot. All the slots share one value, so
/// it is const unless the signal itself hands out a reference that is not.
template <typename Parameter>
using Passed = std::conditional_t<std::is_lvalue_reference_v<Parameter>, Parameter,
                                  const std::remove_reference_t<Parameter> &>;
//! [passed]

//! [functor-call]
/// Calls a function with the signal arguments in the List @p Arguments, for a signal that
/// returns @p Result.
template <typename Arguments, typename Result,
          typename Positions = std::make_index_sequence<Arguments::size>>
struct FunctorCall;

/// The only case; it names the types and their positions.
template <typename... Argument, typename Result, std::size_t... Position>
struct FunctorCall<List<Argument...>, Result, std::index_sequence<Position...>> {
    /// Calls @p function with `argv[1]` and so on, and stores its result through `argv[0]`.
    template <typename Function>
    static void call(Function &function, [[maybe_unused]] void **argv) {
        // Each cast is to the signal's type, which is what the pointer really points at. Any
        // conversion to the slot's type then happens in an ordinary call.
        const auto invoke = [&]() -> decltype(auto) {
            return function(
                *static_cast<std::remove_reference_t<Passed<Argument>> *>(argv[Position + 1])...);
        };
        if constexpr (!std::is_void_v<Result> && !std::is_void_v<decltype(invoke())>) {
            if (argv[0]) {
                *static_cast<std::decay_t<Result> *>(argv[0]) = invoke();
                return;
            }
        }
        static_cast<void>(invoke());
    }
};
//! [functor-call]

} // namespace QtPrivate
