/// @file
/// The types that a program has registered. Nothing is ever removed, so what these functions
/// return stays valid for good, even while static objects are being destroyed.
#pragma once

#include "types/qmetatype.h"

#include <string_view>

namespace miniqt {

/// A name and the functions that go with it.
struct TypeRecord {
    const char *name = nullptr;                            ///< Normalised.
    const QtPrivate::TypeOperations *operations = nullptr; ///< Null if MiniQt lacks the class.
};

/// Returns the record added for @p id, or null.
const TypeRecord *registeredType(int id);
/// Returns the id added for @p name, or QMetaType::UnknownType.
int registeredTypeId(std::string_view name);
/// Adds a type unless @p name is taken, and returns the id that the name then has. The type gets
/// @p fixedId, or the next free id if that is QMetaType::UnknownType.
int addType(std::string_view name, const QtPrivate::TypeOperations &operations, int fixedId);
/// Lets @p name stand for @p id unless it is taken, and returns the id that the name then has.
int addTypeAlias(std::string_view name, int id);

} // namespace miniqt
