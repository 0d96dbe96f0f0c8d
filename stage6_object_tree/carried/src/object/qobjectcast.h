// Copied from stage3_moc_tables/src/object/qobjectcast.h by ./course sync. Edit it there.
/// @file
/// qobject_cast(): a checked cast that asks the tables, and so works without the compiler's RTTI.
#pragma once

#include "meta/qobjectdefs.h"

#include <type_traits>

namespace QtPrivate {

/// Holds the id of @p T if it is an interface. Q_DECLARE_INTERFACE() specialises it.
template <typename T>
struct InterfaceId {
    static constexpr bool isDeclared = false;     ///< Whether @p T is an interface.
    static constexpr const char *value = nullptr; ///< The id, or null.
};

/// Whether @p T has a Q_OBJECT of its own. If it only inherits `qt_metacall()`, the address of that
/// function is a pointer to a member of the base.
template <typename T>
inline constexpr bool hasQObjectMacro =
    std::is_same_v<decltype(&T::qt_metacall), int (T::*)(QMetaObject::Call, int, void **)>;

/// Returns the part of @p object that is the interface called @p id, or null.
void *castToInterface(const QObject *object, const char *id);

} // namespace QtPrivate

#ifndef Q_MOC_RUN
/// Gives the class @p Interface the string @p id, which lets qobject_cast() cast to it.
/// Use it outside any namespace.
#define Q_DECLARE_INTERFACE(Interface, id)       \
    template <>                                  \
    struct QtPrivate::InterfaceId<Interface> {   \
        static constexpr bool isDeclared = true; \
        static constexpr const char *value = id; \
    };
#endif

/// Returns the id that Q_DECLARE_INTERFACE() gave to the class that @p Pointer points at, or null.
template <typename Pointer>
constexpr const char *qobject_interface_iid() {
    return QtPrivate::InterfaceId<std::remove_cv_t<std::remove_pointer_t<Pointer>>>::value;
}

//! [qobject-cast]
/// Returns @p object as a @p Pointer if it is an instance of that class or interface, else null.
template <typename Pointer>
Pointer qobject_cast(QObject *object) {
    static_assert(std::is_pointer_v<Pointer>, "qobject_cast casts to a pointer type");
    using Class = std::remove_cv_t<std::remove_pointer_t<Pointer>>;
    if constexpr (QtPrivate::InterfaceId<Class>::isDeclared) {
        // Only the object's own class knows where in the object an interface lies.
        return static_cast<Pointer>(
            QtPrivate::castToInterface(object, qobject_interface_iid<Pointer>()));
    } else {
        // Without the macro, staticMetaObject is the base's, and any base object would pass.
        static_assert(QtPrivate::hasQObjectMacro<Class>,
                      "qobject_cast requires the type to have a Q_OBJECT macro");
        return static_cast<Pointer>(Class::staticMetaObject.cast(object));
    }
}
//! [qobject-cast]

/// The same for a const @p object. As in Qt, a cast to an interface may drop the const.
template <typename Pointer>
Pointer qobject_cast(const QObject *object) {
    using Class = std::remove_pointer_t<Pointer>;
    static_assert(std::is_const_v<Class> || QtPrivate::InterfaceId<Class>::isDeclared,
                  "qobject_cast cannot cast away const: cast to a pointer to const");
    return qobject_cast<Pointer>(const_cast<QObject *>(object));
}
