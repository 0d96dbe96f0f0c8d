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
    };

    /// Returns the name of the class, with its namespaces.
    const char *className() const;
    /// Returns the meta-object of the nearest base that has one, or null.
    const QMetaObject *superClass() const { return d.superdata; }
    /// Returns whether this class is @p base or derives from it.
    bool inherits(const QMetaObject *base) const noexcept;
    /// Returns @p object if it is an instance of this class, and otherwise null.
    QObject *cast(QObject *object) const;
    /// The same for a const @p object.
    const QObject *cast(const QObject *object) const;

    int methodOffset() const;     ///< Returns the number of methods in the bases.
    int propertyOffset() const;   ///< Returns the number of properties in the bases.
    int enumeratorOffset() const; ///< Returns the number of enums in the bases.
    int classInfoOffset() const;  ///< Returns the number of class info items in the bases.

    int methodCount() const;      ///< Returns the number of methods, inherited ones included.
    int propertyCount() const;    ///< Returns the number of properties, inherited ones included.
    int enumeratorCount() const;  ///< Returns the number of enums, inherited ones included.
    int classInfoCount() const;   ///< Returns the number of class info items, inherited included.
    int constructorCount() const; ///< Returns the number of this class's invokable constructors.

    int indexOfMethod(const char *signature) const;      ///< Finds a normalised @p signature.
    int indexOfSignal(const char *signature) const;      ///< The same, among the signals.
    int indexOfSlot(const char *signature) const;        ///< The same, among all but the signals.
    int indexOfConstructor(const char *signature) const; ///< The same, among the constructors.
    int indexOfProperty(const char *name) const;         ///< Finds the property called @p name.
    int indexOfEnumerator(const char *name) const;       ///< Finds the enum called @p name.
    int indexOfClassInfo(const char *name) const;        ///< Finds the class info called @p name.

    QMetaMethod method(int index) const;       ///< Returns that method, or an invalid one.
    QMetaMethod constructor(int index) const;  ///< Returns that constructor, or an invalid one.
    QMetaProperty property(int index) const;   ///< Returns that property, or an invalid one.
    QMetaEnum enumerator(int index) const;     ///< Returns that enum, or an invalid one.
    QMetaClassInfo classInfo(int index) const; ///< Returns that item, or one with a null name.
    QMetaProperty userProperty() const;        ///< Returns the last property marked USER.

    /// Returns @p signature as the tables spell it: `f( const QString & )` becomes `f(QString)`.
    static QByteArray normalizedSignature(const char *signature);
    /// Returns @p type as the tables spell it.
    static QByteArray normalizedType(const char *type);

    /// Returns whether the parameters of @p method are the first of those of @p signal.
    /// Both are normalised signatures.
    static bool checkConnectArgs(const char *signal, const char *method);
    /// The same for two methods, of which the first must be a signal.
    static bool checkConnectArgs(const QMetaMethod &signal, const QMetaMethod &method);

    /// Calls the method of @p object called @p name. The @p arguments are an optional
    /// Q_RETURN_ARG() and then a Q_ARG() each; their types choose among overloads.
    /// Returns false if there is no such method, which also warns, or the return type is wrong.
    template <typename... Arguments>
    static bool invokeMethod(QObject *object, const char *name, const Arguments &...arguments) {
        return invokeMethodImpl(object, name, QtPrivate::packArguments(arguments...));
    }

    /// Returns an object, owned by the caller, from the Q_INVOKABLE constructor that takes
    /// @p arguments, a Q_ARG() each. Returns null if there is no such constructor.
    template <typename... Arguments>
    QObject *newInstance(const Arguments &...arguments) const {
        return newInstanceImpl(QtPrivate::packArguments(arguments...));
    }

    /// Calls the slots connected to a signal of @p sender: row @p localIndex of @p owner. The
    /// generated body of every signal calls this. @p argv may be null if it would hold nothing.
    static void activate(QObject *sender, const QMetaObject *owner, int localIndex, void **argv);

    /// Connects by absolute method indexes, without checking the arguments. @p type is a
    /// Qt::ConnectionType.
    static Connection connect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                              int methodIndex, int type = 0);
    /// Disconnects by absolute method indexes; -1 and null are wildcards.
    static bool disconnect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                           int methodIndex);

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
    QObject *newInstanceImpl(QtPrivate::ArgumentList arguments) const;
};
