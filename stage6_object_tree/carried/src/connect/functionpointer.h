// Copied from stage5_template_connect/src/connect/functionpointer.h by ./course sync. Edit it there.
/// @file
/// Taking the type of a function pointer apart.
#pragma once

#include "connect/typelist.h"

namespace QtPrivate {

//! [function-pointer-primary]
/// What the type @p Function says about the function. This general case is for everything that is
/// no function pointer, such as a lambda, whose parameters its type does not show.
template <typename Function>
struct FunctionPointer {
    static constexpr int ArgumentCount = -1;                 ///< Unknown.
    static constexpr bool IsPointerToMemberFunction = false; ///< It is not.
};
//! [function-pointer-primary]

//! [function-pointer]
/// A pointer to a free or static function.
template <typename Result, typename... Parameters>
struct FunctionPointer<Result (*)(Parameters...)> {
    using ReturnType = Result;                                  ///< What it returns.
    using Arguments = List<Parameters...>;                      ///< What it takes.
    static constexpr int ArgumentCount = sizeof...(Parameters); ///< How many those are.
    static constexpr bool IsPointerToMemberFunction = false;    ///< It is not.
};

/// A pointer to a member function. Only this case has an `Object`, so an overload that mentions
/// `Object` drops out for any other type.
template <typename Class, typename Result, typename... Parameters>
struct FunctionPointer<Result (Class::*)(Parameters...)>
    : FunctionPointer<Result (*)(Parameters...)> {
    using Object = Class;                                   ///< The class that declares it.
    static constexpr bool IsPointerToMemberFunction = true; ///< It is.
};
//! [function-pointer]

//! [function-pointer-qualified]
/// `noexcept` is part of a function's type, and makes no difference here.
template <typename Result, typename... Parameters>
struct FunctionPointer<Result (*)(Parameters...) noexcept>
    : FunctionPointer<Result (*)(Parameters...)> {};

/// The same for a member function.
template <typename Class, typename Result, typename... Parameters>
struct FunctionPointer<Result (Class::*)(Parameters...) noexcept>
    : FunctionPointer<Result (Class::*)(Parameters...)> {};

/// Nor does `const`.
template <typename Class, typename Result, typename... Parameters>
struct FunctionPointer<Result (Class::*)(Parameters...) const>
    : FunctionPointer<Result (Class::*)(Parameters...)> {};

/// Nor do both.
template <typename Class, typename Result, typename... Parameters>
struct FunctionPointer<Result (Class::*)(Parameters...) const noexcept>
    : FunctionPointer<Result (Class::*)(Parameters...)> {};
//! [function-pointer-qualified]

/// The class that declares the member function that a @p Function points at.
template <typename Function>
using ObjectOf = typename FunctionPointer<Function>::Object;

} // namespace QtPrivate
