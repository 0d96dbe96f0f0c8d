// Copied from stage3_moc_tables/src/types/qtypeoperations.h by ./course sync. Edit it there.
/// @file
/// Turns a type into data: a table of plain functions that work on its values through `void *`.
/// Also found as: "support/qtypeoperations.h"
#pragma once

#include "support/qcontainerfwd.h"
#include "support/qpair.h"
#include "support/qstringlist.h"

#include <cstring>
#include <new>
#include <type_traits>

class QObject;
class QVariant;
struct QMetaObject;

namespace QtPrivate {

// Each of these questions can be asked of any type, even one that is only declared.

/// Whether @p T is a QList.
template <typename T>
inline constexpr bool isList = false;

/// Whether @p T points to a QObject.
template <typename T>
inline constexpr bool isObjectPointer =
    std::conjunction_v<std::is_pointer<T>, std::is_convertible<T, QObject *>>;

/// Whether @p T has a Q_GADGET of its own. An inherited member's type names the base class.
template <typename T, typename = void>
inline constexpr bool isGadget = false;

/// Whether @p T points to a gadget.
template <typename T>
inline constexpr bool isGadgetPointer = std::is_pointer_v<T> &&isGadget<std::remove_pointer_t<T>>;

/// Outbids the function of this name that Q_ENUM declares, unless that is for exactly @p T.
template <typename T>
void qt_getEnumName(const T &);

/// Whether @p T was named in a Q_ENUM or Q_FLAG.
template <typename T>
inline constexpr bool isMetaEnum =
    !std::is_void_v<decltype(qt_getEnumName(std::declval<const T &>()))>;

/// Whether `==` is sure to compile for @p T. Asking the compiler is no use: a container claims to
/// have the operator whatever its elements are.
template <typename T>
inline constexpr bool hasEquality =
    std::is_scalar_v<
        T> || std::is_same_v<T, QString> || std::is_same_v<T, QByteArray> || std::is_same_v<T, QStringList> || std::is_same_v<T, QVariant>;

/// @cond
template <typename T>
inline constexpr bool isList<QList<T>> = true;
template <typename T>
inline constexpr bool isGadget<T, std::void_t<decltype(&T::qt_check_for_QGADGET_macro)>> =
    std::is_same_v<decltype(&T::qt_check_for_QGADGET_macro), void (T::*)()>;
template <typename T>
inline constexpr bool hasEquality<QList<T>> = hasEquality<T>;
template <typename Key, typename T>
inline constexpr bool hasEquality<QMap<Key, T>> = hasEquality<T>;
template <typename Key, typename T>
inline constexpr bool hasEquality<QHash<Key, T>> = hasEquality<T>;
template <typename First, typename Second>
inline constexpr bool hasEquality<QPair<First, Second>> = hasEquality<First> &&hasEquality<Second>;
/// @endcond

/// The kinds of type that get special treatment.
enum class TypeKind {
    Plain,         ///< None of the others.
    Enum,          ///< An enum, with or without Q_ENUM.
    Gadget,        ///< A class with Q_GADGET.
    GadgetPointer, ///< A pointer to one.
    ObjectPointer  ///< A pointer to a QObject.
};

//! [type-operations]
/// All that the library knows about a type. A null `copy` asks for a default value.
struct TypeOperations {
    int size;               ///< The size of a value.
    bool isSmallAndTrivial; ///< Whether a value is at most 8 bytes, and copying those copies it.
    TypeKind kind;          ///< What kind of type it is.
    void *(*create)(const void *copy);                 ///< Makes a value on the heap.
    void (*destroy)(void *value);                      ///< Undoes create.
    void *(*construct)(void *where, const void *copy); ///< Makes a value in place.
    void (*destruct)(void *value);                     ///< Undoes construct.
    bool (*equals)(const void *a, const void *b);      ///< Compares two values.
    const QMetaObject *(*metaObject)(); ///< Returns the related meta-object, or null.
    bool isTrivial;                     ///< What std::is_trivial says.
    bool isTriviallyCopyable;           ///< What std::is_trivially_copyable says.
};
//! [type-operations]

/// The members of TypeOperations, written for @p T.
template <typename T>
struct TypedOperations {
    /// See TypeOperations::isSmallAndTrivial.
    static constexpr bool isSmallAndTrivial =
        std::is_trivially_copyable_v<T> && sizeof(T) <= 8; // NOLINT(bugprone-sizeof-expression)
    /// See TypeOperations::kind.
    static constexpr TypeKind kind = std::is_enum_v<T>    ? TypeKind::Enum
                                     : isGadget<T>        ? TypeKind::Gadget
                                     : isGadgetPointer<T> ? TypeKind::GadgetPointer
                                     : isObjectPointer<T> ? TypeKind::ObjectPointer
                                                          : TypeKind::Plain;

    /// See TypeOperations::create.
    static void *create(const void *copy) { return copy ? new T(valueAt(copy)) : new T(); }
    /// See TypeOperations::destroy.
    static void destroy(void *value) { std::default_delete<T>()(static_cast<T *>(value)); }
    /// See TypeOperations::construct.
    static void *construct(void *where, const void *copy) {
        return copy ? ::new (where) T(valueAt(copy)) : ::new (where) T();
    }
    /// See TypeOperations::destruct.
    static void destruct(void *value) { std::destroy_at(static_cast<T *>(value)); }
    /// See TypeOperations::equals. Like Qt 5, it compares the bytes of a user's class.
    static bool equals(const void *a, const void *b) {
        if constexpr (hasEquality<T>)
            return valueAt(a) == valueAt(b);
        else
            return std::memcmp(a, b, sizeof(T)) == 0;
    }
    /// See TypeOperations::metaObject.
    static const QMetaObject *metaObject() {
        if constexpr (isMetaEnum<T>)
            return qt_getEnumMetaObject(T());
        else if constexpr (kind != TypeKind::Plain && kind != TypeKind::Enum)
            return &std::remove_pointer_t<T>::staticMetaObject;
        else
            return nullptr;
    }

private:
    static const T &valueAt(const void *address) { return *static_cast<const T *>(address); }
};

/// The table for @p T. It is a constant, so it can be used before main() and after it.
template <typename T, typename Typed = TypedOperations<T>>
inline constexpr TypeOperations operationsOf = {
    sizeof(T), // NOLINT(bugprone-sizeof-expression): T may well be a pointer
    Typed::isSmallAndTrivial,
    Typed::kind,
    Typed::create,
    Typed::destroy,
    Typed::construct,
    Typed::destruct,
    Typed::equals,
    Typed::metaObject,
    std::is_trivial_v<T>,
    std::is_trivially_copyable_v<T>};

} // namespace QtPrivate
