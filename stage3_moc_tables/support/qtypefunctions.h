/// @file
/// The functions that a program has added to its types, for QVariant to find by their ids.
#pragma once

class QDebug;

namespace QtPrivate {

/// What a function is for, and so what its second argument points at.
enum class TypeFunctionKind {
    Converter,    ///< A value of the other type, to assign to.
    Equals,       ///< Another value.
    LessThan,     ///< Another value.
    DebugStream,  ///< A QDebug.
    Save,         ///< A QDataStream to write to.
    Load,         ///< A QDataStream to read from, into the value.
    Elements,     ///< A QVariantList, to which a list adds its elements.
    KeysAndValues ///< A QVariantList, to which a map adds each key and then its value.
};

/// Does its work on @p value, and returns its answer or whether it succeeded.
using TypeFunction = bool (*)(const void *value, void *other);

/// Adds @p function for @p type, or warns and returns false if it has one. Only a converter has an
/// @p otherType. Thread-safe.
bool addTypeFunction(TypeFunctionKind kind, int type, int otherType, TypeFunction function);
/// Returns what addTypeFunction() added, or null. Takes no lock.
TypeFunction typeFunction(TypeFunctionKind kind, int type, int otherType = 0);
/// Adds a copy of the @p value of @p type to the QVariantList at @p list.
void appendVariant(void *list, int type, const void *value);

} // namespace QtPrivate
