/// @file
/// QMetaObject: what a program can know about a class at run time.
#pragma once

#include "global/qglobal.h"
#include "global/qnamespace.h"
#include "meta/qgenericargument.h"
#include "queued/nullarycall.h"

class QByteArray;
class QMetaClassInfo;
class QMetaEnum;
class QMetaMethod;
class QMetaProperty;
class QObject;
class QString;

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

    /// Returns the translation of @p text with the class name as its context.
    QString tr(const char *text, const char *comment, int n = -1) const;

    /// Calls the method of @p object called @p name. The @p arguments are an optional
    /// Q_RETURN_ARG() and then a Q_ARG() each; their types choose among overloads.
    /// Returns false if there is no such method, which also warns, or the return type is wrong.
    /// @p type is as for a connection; a queued call can have no result. Thread-safe.
    template <typename... Arguments>
    static bool invokeMethod(QObject *object, const char *name, Qt::ConnectionType type,
                             const Arguments &...arguments) {
        return invokeMethodImpl(object, name, type, QtPrivate::packArguments(arguments...));
    }
    /// The same, with Qt::AutoConnection.
    template <typename... Arguments>
    static bool invokeMethod(QObject *object, const char *name, const Arguments &...arguments) {
        return invokeMethod(object, name, Qt::AutoConnection, arguments...);
    }

    /// Calls @p function, a member of @p context or any functor, as if @p context were the receiver
    /// of a connection of this @p type. Stores what it returns in @p result, if given. Thread-safe.
    template <typename Function>
    static bool invokeMethod(QtPrivate::ContextOf<Function> *context, Function function,
                             Qt::ConnectionType type = Qt::AutoConnection,
                             QtPrivate::ResultOf<Function> *result = nullptr) {
        return invokeSlotObject(context, QtPrivate::makeNullarySlotObject(std::move(function)),
                                type, result);
    }
    /// The same, with Qt::AutoConnection.
    template <typename Function>
    static bool invokeMethod(QtPrivate::ContextOf<Function> *context, Function function,
                             QtPrivate::ResultOf<Function> *result) {
        return invokeMethod(context, std::move(function), Qt::AutoConnection, result);
    }

    /// Connects by absolute method indexes; a @p signalMethodIndex of -1 stands for every signal.
    /// @p types is null, or the ids as which to queue the arguments, ending in 0: an array from
    /// `new[]`, which this function takes over.
    static Connection connect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                              int methodIndex, int type, int *types);
    /// Like disconnect(), but removes only the oldest match of each signal.
    static bool disconnectOne(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                              int methodIndex);
    /// Emits the signal of @p sender that has this absolute method index.
    static void activate(QObject *sender, int signalMethodIndex, void **argv);
    /// Emits row @p localIndex of the class whose bases have @p signalOffset signals.
    static void activate(QObject *sender, int signalOffset, int localIndex, void **argv);

    /// Connects each slot of @p object called `on_<name>_<signal>` to that signal of the descendant
    /// with that object name.
    static void connectSlotsByName(QObject *object);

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
    static bool invokeMethodImpl(QObject *object, const char *name, Qt::ConnectionType type,
                                 QtPrivate::ArgumentList arguments);
    static bool invokeSlotObject(QObject *context, QtPrivate::QSlotObjectBase *slotObject,
                                 Qt::ConnectionType type, void *result);

// className(), cast(), indexOfMethod(), method() and the other queries, and newInstance():
#include "meta/qmetaobject_queries.inc"
// activate(), and connect() and disconnect() by index:
#include "connect/qmetaobject_connect.inc"
};
