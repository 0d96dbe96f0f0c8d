// Copied from stage3_moc_tables/moc/preprocessor/condition.h by ./course sync. Edit it there.
/// @file
/// Decides an `#if` or `#elif`.
#pragma once

#include "preprocessor/macros.h"

namespace moc {

/// Whether the expression in @p tokens is other than 0.
bool isConditionTrue(const Tokens &tokens, MacroTable &macros);

} // namespace moc
