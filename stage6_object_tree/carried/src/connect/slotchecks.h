// Copied from stage5_template_connect/src/connect/slotchecks.h by ./course sync. Edit it there.
/// @file
/// Whether a slot fits a signal, decided by the compiler.
#pragma once

#include "connect/functionpointer.h"
#include "connect/functorcall.h"

namespace QtPrivate {

//! [compatible-arguments]
/// Whether each type of the List @p SignalArguments converts to its partner in @p SlotArguments,
/// a List of the same length.
template <typename SignalArguments, typename SlotArguments>
inline constexpr bool areArgumentsCompatible = false;

/// The only case; it names the types.
template <typename... SignalArgument, typename... SlotArgument>
inline constexpr bool areArgumentsCompatible<List<SignalArgument...>, List<SlotArgument...>> =
    (std::is_convertible_v<Passed<SignalArgument>, SlotArgument> && ...);
//! [compatible-arguments]

/// Whether a slot that returns @p SlotResult can serve a signal that returns @p SignalResult.
template <typename SlotResult, typename SignalResult>
inline constexpr bool isResultCompatible =
    std::is_void_v<
        SlotResult> || std::is_void_v<SignalResult> || std::is_convertible_v<SlotResult, SignalResult>;

//! [functor-return-type]
/// Its `type` is what a @p Functor returns for the List @p Arguments; if it cannot be called with
/// them there is no `type`.
template <typename Functor, typename Arguments>
struct FunctorReturnType;

/// The only case; it names the types.
template <typename Functor, typename... Argument>
struct FunctorReturnType<Functor, List<Argument...>>
    : std::invoke_result<Functor &, Passed<Argument>...> {
    /// Whether the call compiles.
    static constexpr bool isCallable = std::is_invocable_v<Functor &, Passed<Argument>...>;
};
//! [functor-return-type]

//! [functor-argument-count]
/// Returns how many of the List @p Arguments to pass to a @p Functor, or -1 if no number will do.
/// A functor's call operator may be overloaded or a template, so the only way to know is to try:
/// first with all the arguments, then with one fewer, and so on.
template <typename Functor, typename Arguments, int Count = Arguments::size>
constexpr int functorArgumentCount() {
    using Tried = typename List_Left<Arguments, Count>::Value;
    if constexpr (FunctorReturnType<Functor, Tried>::isCallable)
        return Count;
    else if constexpr (Count == 0)
        return -1;
    else
        return functorArgumentCount<Functor, Arguments, Count - 1>();
}
//! [functor-argument-count]

} // namespace QtPrivate
