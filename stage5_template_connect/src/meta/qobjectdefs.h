/// @file
/// QMetaObject: what a program can know about a class at run time.
#pragma once

#include "global/qglobal.h"
#include "meta/qgenericargument.h"

class QByteArray;
class QMetaClassInfo;
class QMetaEnum;
class QMetaMethod;
class QMetaProperty;
class QObject;

/// Describes one class, and through superClass() its bases.
///
/// Methods, properties, enums and class info are each numbered across the whole hierarchy, the
/// root's first. This *absolute* index, less the class's offset, is the *relative* index: a row of
/// the class's own table. Every `indexOf` function returns an absolute index, or -1, and prefers
/// the most derived class.
///
/// The struct has no constructor, so the compiler lays every meta-object out in the executable and
/// it is ready before any code runs.
struct QMetaObject {
    class Connection;

    /// What `qt_metacall()` is asked to do, and what it finds in `argv`.
    enum Call {
        InvokeMetaMethod,               ///< `argv[0]` takes the result, the rest are arguments.
        ReadProperty,                   ///< `argv[0]` takes the value.
        WriteProperty,                  ///< `argv[0]` is the value.
        ResetProperty,                  ///< Calls the RESET function.
        QueryPropertyDesignable,        ///< `argv[0]` takes a bool from the DESIGNABLE function.
        QueryPropertyScriptable,        ///< The same for SCRIPTABLE.
        QueryPropertyStored,            ///< The same for STORED.
        QueryPropertyEditable,          ///< The same for EDITABLE.
        QueryPropertyUser,              ///< The same for USER.
        CreateInstance,                 ///< `argv[0]` takes the new object; then the arguments.
        RegisterPropertyMetaType,       ///< `argv[0]` takes the property's type id, or -1.
        RegisterMethodArgumentMetaType, ///< The same for the parameter whose position is `argv[1]`.
        IndexOfMethod, ///< `argv[0]` takes the row of the signal whose pointer is at `argv[1]`.
    };

    /// Calls the method of @p object called @p name. The @p arguments are an optional
    /// Q_RETURN_ARG() and then a Q_ARG() each; their types choose among overloads.
    /// Returns false if there is no such method, which also warns, or the return type is wrong.
    template <typename... Arguments>
    static bool invokeMethod(QObject *object, const char *name, const Arguments &...arguments) {
        return invokeMethodImpl(object, name, QtPrivate::packArguments(arguments...));
    }

    /// Performs @p call on the member of @p object with the absolute @p index.
    /// Returns a negative number if one of the object's classes has that member.
    static int metacall(QObject *object, Call call, int index, void **argv);

    /// The type of `qt_static_metacall()`, which takes a relative index.
    using StaticMetacallFunction = void (*)(QObject *, Call, int, void **);

    /// Everything that the generator fills in.
    struct Data {
        const QMetaObject *superdata;           ///< The base's meta-object, or null.
        const char *const *stringdata;          ///< Every name that the table refers to.
        const uint *data;                       ///< The table; see tableformat.h.
        StaticMetacallFunction static_metacall; ///< Null if there is nothing to call.
        /// The other classes whose enums the properties use, ending in null; or null.
        const QMetaObject *const *relatedMetaObjects;
    };
    Data d; ///< Public only so that generated code can initialise it.

private:
    static bool invokeMethodImpl(QObject *object, const char *name,
                                 QtPrivate::ArgumentList arguments);

// className(), cast(), indexOfMethod(), method() and the other queries, and newInstance():
#include "meta/qmetaobject_queries.inc"
// activate(), and connect() and disconnect() by index:
#include "connect/qmetaobject_connect.inc"
};
