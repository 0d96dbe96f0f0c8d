/// @file
/// The rarer macros of the object model: marks for bindings and documentation tools, and type ids
/// for a program's own templates.
#pragma once

#include "global/qglobal.h"

#ifdef Q_MOC_RUN
#define Q_OBJECT_FAKE
#else
/// Q_OBJECT for a class that defines the members itself: the generator does not see it.
#define Q_OBJECT_FAKE Q_OBJECT
#endif

/// Names @p object, a pointer, after its variable.
#define Q_SET_OBJECT_NAME(object) (object)->setObjectName(QLatin1String(#object))

/// The most arguments that QMetaMethod::invoke() can pass.
#define Q_METAMETHOD_INVOKE_MAX_ARGS 10

/// Gives `Container<T>` a type id for each T that has one. Write it outside any namespace.
#define Q_DECLARE_SEQUENTIAL_CONTAINER_METATYPE(Container)                           \
    template <typename T>                                                            \
    struct QMetaTypeId<Container<T>> : QtPrivate::ContainerTypeId<Container<T>, T> { \
        static int qt_metatype_id() { return QMetaTypeId::idAs(#Container); }        \
    };

/// The same for `Container<Key, T>`.
#define Q_DECLARE_ASSOCIATIVE_CONTAINER_METATYPE(Container)                   \
    template <typename Key, typename T>                                       \
    struct QMetaTypeId<Container<Key, T>>                                     \
        : QtPrivate::ContainerTypeId<Container<Key, T>, Key, T> {             \
        static int qt_metatype_id() { return QMetaTypeId::idAs(#Container); } \
    };

/// The same for `Pointer<T>`, for each T that is a QObject.
#define Q_DECLARE_SMART_POINTER_METATYPE(Pointer)                                 \
    template <typename T>                                                         \
    struct QMetaTypeId<Pointer<T>> {                                              \
        static constexpr bool Defined = QtPrivate::isObjectPointer<T *>;          \
        static int qt_metatype_id() {                                             \
            static const int id = QtPrivate::registerType(                        \
                QByteArray(#Pointer "<") + T::staticMetaObject.className() + '>', \
                QtPrivate::operationsOf<Pointer<T>>);                             \
            return id;                                                            \
        }                                                                         \
    };

/// @cond
#define Q_OBJECT_CHECK
#define Q_OVERRIDE(text)
#define QDOC_PROPERTY(text)
#define Q_DECL_HIDDEN_STATIC_METACALL Q_DECL_HIDDEN
#define Q_OBJECT_NO_OVERRIDE_WARNING QT_WARNING_DISABLE_CLANG("-Winconsistent-missing-override")
#define Q_OBJECT_NO_ATTRIBUTES_WARNING QT_WARNING_DISABLE_GCC("-Wattributes")
/// @endcond
