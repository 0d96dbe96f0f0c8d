// Takes the type of a pointer to a member function apart.
#pragma once

#include <tuple>

namespace QtPrivate {

/// Empty for any other type, so a template that asks it for an `Object` is then passed over.
template <typename Func>
struct FunctionPointer {};

template <typename Class, typename Result, typename... Args>
struct FunctionPointer<Result (Class::*)(Args...)> {
    using Object = Class;
    using Arguments = std::tuple<Args...>; ///< Only a list of types: no such tuple is ever made.
};

template <typename Class, typename Result, typename... Args>
struct FunctionPointer<Result (Class::*)(Args...) const>
    : FunctionPointer<Result (Class::*)(Args...)> {};

template <typename Class, typename Result, typename... Args>
struct FunctionPointer<Result (Class::*)(Args...) noexcept>
    : FunctionPointer<Result (Class::*)(Args...)> {};

template <typename Class, typename Result, typename... Args>
struct FunctionPointer<Result (Class::*)(Args...) const noexcept>
    : FunctionPointer<Result (Class::*)(Args...)> {};

template <typename Func>
using ClassOf = typename FunctionPointer<Func>::Object;

} // namespace QtPrivate

/// Picks one of several member functions of the same name: `QOverload<int>::of(&Dial::moved)`.
template <typename... Args>
struct QOverload {
    template <typename Class, typename Result>
    static constexpr auto of(Result (Class::*function)(Args...)) {
        return function;
    }
};
