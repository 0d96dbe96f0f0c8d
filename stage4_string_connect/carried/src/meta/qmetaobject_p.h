// Copied from stage3_moc_tables/src/meta/qmetaobject_p.h by ./course sync. Edit it there.
/// @file
/// The library's own way into the tables: relative indexes, and lookups that allocate nothing.
#pragma once

#include "meta/qmetaobject.h"
#include "meta/smallarray_p.h"
#include "meta/tableformat.h"

#include <string_view>

/// The parameter types of a signature. They point into the text that they were read from.
using QArgumentTypeArray = miniqt::SmallArray<std::string_view>;

namespace miniqt {

/// Returns whether the null-terminated @p text equals @p other. Most names in a table differ from
/// the wanted one in their first letters, so this does not measure @p text first.
inline bool equals(const char *text, std::string_view other) {
    for (const char character : other) {
        if (*text++ != character)
            return false;
    }
    return *text == '\0';
}

} // namespace miniqt

/// The header of a class's table, and the functions that read the rest of it.
struct QMetaObjectPrivate : miniqt::table::Header {
    //! [meta-object-private-get]
    /// Returns the first integers of the table of @p metaObject, seen as a struct.
    static const QMetaObjectPrivate *get(const QMetaObject *metaObject) {
        return reinterpret_cast<const QMetaObjectPrivate *>(metaObject->d.data);
    }

    /// Returns the method of @p owner with the relative @p index, which must be in range.
    static QMetaMethod method(const QMetaObject *owner, int index) {
        return {owner, owner->d.data + get(owner)->methodData + miniqt::table::MethodSize * index};
    }
    //! [meta-object-private-get]

    /// The same for a constructor.
    static QMetaMethod constructor(const QMetaObject *owner, int index);
    /// The same for a property.
    static QMetaProperty property(const QMetaObject *owner, int index);
    /// The same for an enum.
    static QMetaEnum enumerator(const QMetaObject *owner, int index);
    /// The same for class info.
    static QMetaClassInfo classInfo(const QMetaObject *owner, int index);

    /// Returns the relative index of the valid @p method: the reverse of method() or constructor().
    static int relativeIndex(const QMetaMethod &method);
    /// Returns the property called @p name, or an invalid one.
    static QMetaProperty findProperty(const QMetaObject *metaObject, const char *name);

    /// Returns the name of @p type, a type entry in the table of @p owner.
    static const char *typeName(const QMetaObject *owner, uint type);
    /// Returns its QMetaType id, or QMetaType::UnknownType if it has not been registered.
    static int typeId(const QMetaObject *owner, uint type);
    /// Returns the type entries of the parameters of the valid @p method. The return type comes
    /// just before them, and the names just after.
    static const uint *parameters(const QMetaMethod &method) {
        return method.m_metaObject->d.data + method.m_row[miniqt::table::MethodParameters] + 1;
    }
    /// Returns the name of the type of parameter @p index of the valid @p method.
    static const char *parameterTypeName(const QMetaMethod &method, int index) {
        return typeName(method.m_metaObject, parameters(method)[index]);
    }

    // Finding a method: methodlookup.cpp.

    /// Returns the name in @p signature and puts its parameter types in @p types.
    /// Returns an empty name if @p signature is not of the form `name(types)`.
    static std::string_view decodeMethodSignature(std::string_view signature,
                                                  QArgumentTypeArray &types);

    /// Looks for a method in `*metaObject` and then in its bases. Returns its relative index and
    /// points `*metaObject` at the class that declares it, or returns -1 and changes nothing.
    static int indexOfMethodRelative(const QMetaObject **metaObject, std::string_view name,
                                     const QArgumentTypeArray &types);
    /// The same, among the signals.
    static int indexOfSignalRelative(const QMetaObject **metaObject, std::string_view name,
                                     const QArgumentTypeArray &types);
    /// The same, among all but the signals.
    static int indexOfSlotRelative(const QMetaObject **metaObject, std::string_view name,
                                   const QArgumentTypeArray &types);
    /// Returns the index of a constructor of @p metaObject, or -1.
    static int indexOfConstructor(const QMetaObject *metaObject, std::string_view name,
                                  const QArgumentTypeArray &types);
    /// Returns whether the valid @p method has this @p name and these parameter @p types.
    static bool methodMatches(const QMetaMethod &method, std::string_view name,
                              const QArgumentTypeArray &types);

    /// Returns whether @p a and @p b are the same name, or two names of one registered type.
    static bool isSameType(std::string_view a, std::string_view b);
    /// Returns whether @p methodTypes are the first of @p signalTypes.
    static bool checkConnectArgs(const QArgumentTypeArray &signalTypes,
                                 const QArgumentTypeArray &methodTypes);

    // Preparing and making a call: invocation.cpp.

    /// Returns the method that invokeMethod() should call. Returns an invalid one if @p object or
    /// @p name is missing, and also, with a warning, if nothing matches.
    static QMetaMethod findInvokable(const QObject *object, const char *name,
                                     QtPrivate::ArgumentList arguments);
    /// Returns whether @p method can be called on @p object with @p arguments.
    static bool canInvoke(const QMetaMethod &method, const QObject *object,
                          QtPrivate::ArgumentList arguments);
    /// Calls @p method on @p object, here and now. canInvoke() must have agreed.
    static void invokeDirectly(const QMetaMethod &method, QObject *object,
                               QtPrivate::ArgumentList arguments);
};
