/// @file
/// A slot that is a row of the receiver's tables.
#pragma once

#include "meta/qmetaobject_p.h"
#include "object/qobject.h"

namespace miniqt {

//! [method-slot]
/// What is left of `SLOT(name())` once it has been looked up: a class and two numbers.
struct MethodSlot {
    const QMetaObject *owner; ///< The slot's class, or null to go through `qt_metacall()`.
    int method_offset;        ///< The number of methods in the bases of that class.
    int method_relative;      ///< The slot's row in its table.

    /// Returns the absolute method index.
    int index() const { return method_offset + method_relative; }

    /// Calls the slot on @p receiver.
    void call(QObject *receiver, void **argv) const {
        // While a receiver is being destroyed it loses its classes one by one. The virtual
        // qt_metacall() ignores a slot whose class has gone.
        const QMetaObject *actual = receiver->metaObject();
        if (actual == owner || actual->inherits(owner))
            owner->d.static_metacall(receiver, QMetaObject::InvokeMetaMethod, method_relative,
                                     argv);
        else
            QMetaObject::metacall(receiver, QMetaObject::InvokeMetaMethod, index(), argv);
    }
};
//! [method-slot]

/// Returns the slot that calls the valid @p method.
inline MethodSlot slotFor(const QMetaMethod &method) {
    const QMetaObject *owner = method.enclosingMetaObject();
    // Tables that the generator did not write may come without a function.
    return {owner->d.static_metacall ? owner : nullptr, owner->methodOffset(),
            QMetaObjectPrivate::relativeIndex(method)};
}

/// Returns the slot that hands @p methodIndex to the receiver's `qt_metacall()`, which a class may
/// override to invent slots at run time.
inline MethodSlot slotForIndex(int methodIndex) {
    return {nullptr, 0, methodIndex};
}

} // namespace miniqt
