/// @file
/// How a helper class gets the built-in type id of its name.
///
/// It registers, as a program's class would, and only when its source file is linked. So a program
/// that does not use a helper may have a class of the same name.
#pragma once

#include "types/qmetatype.h"

/// Gives @p Type its id, lets it become a QVariant by itself, and has QVariant use its `==`.
#define MINIQT_DECLARE_VALUE_TYPE(Type)                           \
    template <>                                                   \
    struct QMetaTypeId<Type> {                                    \
        static constexpr bool Defined = true;                     \
        static int qt_metatype_id();                              \
    };                                                            \
    template <>                                                   \
    inline constexpr bool QtPrivate::isVariantValue<Type> = true; \
    template <>                                                   \
    inline constexpr bool QtPrivate::hasEquality<Type> = true;
