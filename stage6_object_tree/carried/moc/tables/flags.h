// Copied from stage3_moc_tables/moc/tables/flags.h by ./course sync. Edit it there.
/// @file
/// The flag columns of the tables: their values, and the names of the bits that are set.
#pragma once

#include "tables/table.h"

namespace moc {

/// Returns the `flags` cell of the header.
Cell flagsCell(const Class &model);
/// Returns the `flags` cell of a method or constructor.
Cell flagsCell(const Method &method);
/// Returns the `flags` cell of a property.
Cell flagsCell(const Property &property);
/// Returns the `flags` cell of an enum.
Cell flagsCell(const Enum &enumeration);

} // namespace moc
