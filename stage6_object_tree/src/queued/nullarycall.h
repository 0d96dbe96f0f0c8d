/// @file
/// Slots without arguments, which invokeMethod() and QTimer::singleShot() take.
#pragma once

#include "connect/makeslotobject.h"

namespace QtPrivate {

/// How to call a @p Function without arguments. Its `type` is the result; anything that cannot be
/// called so, such as a method's name, has none, and so rules an overload out.
template <typename Function, bool = std::is_member_function_pointer_v<Function>>
struct NullaryCall : std::invoke_result<Function &> {
    using Context = QObject; ///< Any object can lend its thread.
};

/// A member function needs an object of its own class.
template <typename Function>
struct NullaryCall<Function, true> {
    using type = typename FunctionPointer<Function>::ReturnType; ///< The result.
    using Context = ObjectOf<Function>;                          ///< The receiver's class.
};

/// What calling a @p Function gives.
template <typename Function>
using ResultOf = std::decay_t<typename NullaryCall<Function>::type>;

/// The class of object that a @p Function is called on, or in the thread of.
template <typename Function>
using ContextOf = typename NullaryCall<Function>::Context;

/// Returns a new slot object that calls @p function and keeps its result.
template <typename Function>
QSlotObjectBase *makeNullarySlotObject(Function function) {
    return makeSlotObject<ResultOf<Function> (*)()>(std::move(function));
}

} // namespace QtPrivate
