// Copied from stage5_template_connect/src/connect/qoverload.h by ./course sync. Edit it there.
/// @file
/// Choosing one of several overloads, whose name alone has no type that connect() could deduce.
/// Include as: <QOverload>
#pragma once

//! [overload]
/// Picks the non-const member function that takes @p Parameters.
template <typename... Parameters>
struct QNonConstOverload {
    /// Returns @p function. Only one overload matches the parameter, and that is the choice.
    template <typename Result, typename Class>
    static constexpr auto of(Result (Class::*function)(Parameters...)) noexcept {
        return function;
    }
    /// The same as of().
    template <typename Result, typename Class>
    constexpr auto operator()(Result (Class::*function)(Parameters...)) const noexcept {
        return function;
    }
};
//! [overload]

/// Picks the const member function that takes @p Parameters.
template <typename... Parameters>
struct QConstOverload {
    /// Returns @p function.
    template <typename Result, typename Class>
    static constexpr auto of(Result (Class::*function)(Parameters...) const) noexcept {
        return function;
    }
    /// The same as of().
    template <typename Result, typename Class>
    constexpr auto operator()(Result (Class::*function)(Parameters...) const) const noexcept {
        return function;
    }
};

/// Picks the function of any kind that takes @p Parameters.
template <typename... Parameters>
struct QOverload : QConstOverload<Parameters...>, QNonConstOverload<Parameters...> {
    using QConstOverload<Parameters...>::of;
    using QConstOverload<Parameters...>::operator();
    using QNonConstOverload<Parameters...>::of;
    using QNonConstOverload<Parameters...>::operator();

    /// Returns @p function.
    template <typename Result>
    static constexpr auto of(Result (*function)(Parameters...)) noexcept {
        return function;
    }
    /// The same as of().
    template <typename Result>
    constexpr auto operator()(Result (*function)(Parameters...)) const noexcept {
        return function;
    }
};

/// `qOverload<int>(&Box::changed)` is the `changed` that takes an int.
template <typename... Parameters>
inline constexpr QOverload<Parameters...> qOverload{};

/// Like qOverload, where there is both a const and a non-const overload: picks the const one.
template <typename... Parameters>
inline constexpr QConstOverload<Parameters...> qConstOverload{};

/// Like qConstOverload, but picks the other one.
template <typename... Parameters>
inline constexpr QNonConstOverload<Parameters...> qNonConstOverload{};
