// Copied from stage3_moc_tables/src/meta/qmetamethod.h by ./course sync. Edit it there.
/// @file
/// A signal, slot, invokable method or constructor, seen at run time.
#pragma once

#include "meta/qobjectdefs.h"
#include "support/qbytearray.h"
#include "support/qlist.h"

/// A view of one method row in a class's table. It is two pointers, so pass it by value.
class QMetaMethod {
public:
    /// Makes an invalid method, for which every function returns an empty value.
    constexpr QMetaMethod() = default;

    /// Calls the method on @p object. The @p arguments are an optional Q_RETURN_ARG() and then a
    /// Q_ARG() each. Returns false if there are too few or the return type is wrong.
    /// @warning The types of the arguments are not checked.
    template <typename... Arguments>
    bool invoke(QObject *object, const Arguments &...arguments) const {
        return invokeImpl(object, QtPrivate::packArguments(arguments...));
    }

    /// Like invoke(), for a method of a Q_GADGET. @p gadget must point at the declaring class.
    template <typename... Arguments>
    bool invokeOnGadget(void *gadget, const Arguments &...arguments) const {
        return invokeOnGadgetImpl(gadget, QtPrivate::packArguments(arguments...));
    }

private:
    friend struct QMetaObject;
    friend struct QMetaObjectPrivate;
    QMetaMethod(const QMetaObject *metaObject, const uint *row)
        : m_metaObject(metaObject), m_row(row) {}

    bool invokeImpl(QObject *object, QtPrivate::ArgumentList arguments) const;
    bool invokeOnGadgetImpl(void *gadget, QtPrivate::ArgumentList arguments) const;

    const QMetaObject *m_metaObject = nullptr;
    const uint *m_row = nullptr;

// The enums, and isValid(), name(), parameterTypes() and the other queries:
#include "meta/qmetamethod_queries.inc"
};
