/// @file
/// The source file's half of valuetype.h.
#pragma once

#include "support/qdebug.h"

/// Defines what MINIQT_DECLARE_VALUE_TYPE() declared.
#define MINIQT_DEFINE_VALUE_TYPE(Type)                                                       \
    int QMetaTypeId<Type>::qt_metatype_id() {                                                \
        static const int id = QtPrivate::registerType(#Type, QtPrivate::operationsOf<Type>); \
        return id;                                                                           \
    }

namespace miniqt {

/// Registers the @p Types and tells QVariant how to print them. Call it at start-up: tables hold
/// their ids, so no first use need ever come.
template <typename... Types>
bool introduceValueTypes() {
    return (QMetaType::registerDebugStreamOperator<Types>() && ...);
}

} // namespace miniqt
