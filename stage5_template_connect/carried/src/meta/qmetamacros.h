// Copied from stage3_moc_tables/src/meta/qmetamacros.h by ./course sync. Edit it there.
/// @file
/// The words that mark up a class for the generator.
///
/// Most of them mean nothing to the compiler and expand to nothing. The generator reads the same
/// source with `Q_MOC_RUN` defined, so it sees the words themselves.
#pragma once

#include "meta/qobjectdefs.h"

#include <type_traits>

#ifndef Q_MOC_RUN

//! [keywords]
#define Q_SIGNALS public ///< Opens a section of signals. The generator writes their bodies.
#define Q_SLOTS          ///< Follows an access specifier to open a section of slots.
#define Q_EMIT           ///< Tells the reader that the call which follows is to a signal.

// Define QT_NO_KEYWORDS when other code uses these three as ordinary names.
#if !defined(QT_NO_KEYWORDS) && !defined(QT_NO_SIGNALS_SLOTS_KEYWORDS)
#define signals Q_SIGNALS ///< Short for Q_SIGNALS.
#define slots Q_SLOTS     ///< Short for Q_SLOTS.
#endif
#if !defined(QT_NO_KEYWORDS) && !defined(QT_NO_EMIT)
#define emit ///< Short for Q_EMIT.
#endif
//! [keywords]

#define Q_SIGNAL        ///< Marks one function as a signal.
#define Q_SLOT          ///< Marks one function as a slot.
#define Q_INVOKABLE     ///< Puts a member function or constructor in the tables.
#define Q_SCRIPTABLE    ///< Like Q_INVOKABLE, and sets QMetaMethod::Scriptable.
#define QT_MOC_COMPAT   ///< Sets QMetaMethod::Compatibility.
#define Q_REVISION(...) ///< Gives a method the number that QMetaMethod::revision() returns.

/// Declares a slot whose code is in another object, usually `d_func()`.
#define Q_PRIVATE_SLOT(object, ...)

/// Declares a property: `Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)`.
#define Q_PROPERTY(...)

/// Declares a property whose accessors are in another @p object, usually `d_func()`.
#define Q_PRIVATE_PROPERTY(object, ...)

/// Attaches a pair of strings to the class; see QMetaClassInfo.
#define Q_CLASSINFO(name, value)

/// Lists the bases, each known to Q_DECLARE_INTERFACE(), that qobject_cast() may cast to.
#define Q_INTERFACES(interfaces)

#define Q_ENUMS(enums) ///< The older form of Q_ENUM(), without QMetaEnum::fromType().
#define Q_FLAGS(flags) ///< The older form of Q_FLAG(), without QMetaEnum::fromType().

//! [enum-macro]
/// Defines the two functions that lead from the type @p Enum to its row in the tables.
/// Argument-dependent lookup finds them, whichever class or namespace they are in.
#define MINIQT_ENUM_FUNCTIONS(specifier, Enum)                                                    \
    [[maybe_unused]] specifier constexpr const QMetaObject *qt_getEnumMetaObject(Enum) noexcept { \
        return &staticMetaObject;                                                                 \
    }                                                                                             \
    [[maybe_unused]] specifier constexpr const char *qt_getEnumName(Enum) noexcept {              \
        return #Enum;                                                                             \
    }

/// Puts the keys and values of a class's enum in the tables. It must follow the enum.
#define Q_ENUM(Enum) MINIQT_ENUM_FUNCTIONS(friend, Enum)
//! [enum-macro]

/// Q_ENUM() for a QFlags type, whose values can be combined.
#define Q_FLAG(Flags) MINIQT_ENUM_FUNCTIONS(friend, Flags)

/// Q_ENUM() for an enum in a namespace marked Q_NAMESPACE.
#define Q_ENUM_NS(Enum) MINIQT_ENUM_FUNCTIONS(inline, Enum)

/// Q_FLAG() for a QFlags type in a namespace marked Q_NAMESPACE.
#define Q_FLAG_NS(Flags) MINIQT_ENUM_FUNCTIONS(inline, Flags)

/// Gives a namespace a `staticMetaObject`, to hold its enums and class info.
#define Q_NAMESPACE extern const QMetaObject staticMetaObject;

/// Q_NAMESPACE in a shared library. It takes the library's export macro.
#define Q_NAMESPACE_EXPORT(...) extern __VA_ARGS__ const QMetaObject staticMetaObject;

//! [gadget-macro]
/// Gives tables to a class that is not a QObject. It adds nothing virtual and no data, so the class
/// stays a plain value; in return it can have no signals. The empty function's type tells a
/// gadget from a class that merely inherits one. What follows the macro is private.
#define Q_GADGET                               \
public:                                        \
    static const QMetaObject staticMetaObject; \
    using QtGadgetHelper = void;               \
    void qt_check_for_QGADGET_macro() {}       \
                                               \
private:                                       \
    static void qt_static_metacall(QObject *, QMetaObject::Call, int, void **);
//! [gadget-macro]

#endif // Q_MOC_RUN

// Q_OBJECT cannot say `override`, because QObject itself uses it. Clang would warn about that in
// every class that does say `override` elsewhere.
#ifdef __clang__
#define MINIQT_BEGIN_UNMARKED_OVERRIDES \
    _Pragma("clang diagnostic push")    \
        _Pragma("clang diagnostic ignored \"-Winconsistent-missing-override\"")
#define MINIQT_END_UNMARKED_OVERRIDES _Pragma("clang diagnostic pop")
#else
#define MINIQT_BEGIN_UNMARKED_OVERRIDES ///< Silences the warning about a missing `override`.
#define MINIQT_END_UNMARKED_OVERRIDES   ///< Restores it.
#endif

namespace QtPrivate {

/// Whether @p T has a `staticMetaObject`, its own or an inherited one.
template <typename T, typename = void>
inline constexpr bool hasStaticMetaObject = false;

/// The case in which it has.
template <typename T>
inline constexpr bool hasStaticMetaObject<T, std::void_t<decltype(&T::staticMetaObject)>> = true;

/// Returns the meta-object of @p T, or null. The generator cannot tell whether the base of a gadget
/// is a gadget too, so it leaves the question to the compiler.
template <typename T>
constexpr const QMetaObject *metaObjectOf() {
    if constexpr (hasStaticMetaObject<T>)
        return &T::staticMetaObject;
    else
        return nullptr;
}

} // namespace QtPrivate
