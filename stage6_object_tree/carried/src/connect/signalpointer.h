// Copied from stage5_template_connect/src/connect/signalpointer.h by ./course sync. Edit it there.
/// @file
/// A pointer to a signal, with its type erased.
#pragma once

#include "connect/functionpointer.h"
#include "object/qobjectcast.h"

namespace QtPrivate {

//! [signal-pointer]
/// What the library needs to find a signal's index. A pointer to a member function does not fit in
/// a `void *`, so it travels by address, to generated code that knows its type again.
struct SignalPointer {
    const QMetaObject *metaObject; ///< The class in the pointer's type.
    void **function;               ///< Where the pointer is stored.

    /// Returns the signal, or an invalid method if the function is no signal.
    QMetaMethod resolve() const;
};

/// Erases the type of @p signal, which must outlive the result.
template <typename Signal>
SignalPointer signalPointer(Signal &signal) {
    static_assert(hasQObjectMacro<ObjectOf<Signal>>, "No Q_OBJECT in the class with the signal");
    return {&ObjectOf<Signal>::staticMetaObject, reinterpret_cast<void **>(&signal)};
}
//! [signal-pointer]

/// Returns the address of @p slot if it can be compared, which only a member function pointer can.
template <typename Slot>
void **comparableSlot(Slot &slot) {
    if constexpr (FunctionPointer<Slot>::IsPointerToMemberFunction)
        return reinterpret_cast<void **>(&slot);
    return nullptr;
}

} // namespace QtPrivate
