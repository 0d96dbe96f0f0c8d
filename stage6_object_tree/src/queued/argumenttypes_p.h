/// @file
/// The types as which a queued call copies its arguments. A list of them is an array of QMetaType
/// ids that ends in 0. Equal lists are shared and never freed, so a connection owns none.
#pragma once

#include "meta/qmetamethod.h"

namespace miniqt {

/// By its address, stands for a list with a type that cannot be copied.
inline constexpr int DirectConnectionOnly[] = {0};

/// Returns the type of parameter @p index of @p signal, or warns and returns 0.
int queuedType(const QMetaMethod &signal, int index);

/// Returns the list for @p signal, or warns and returns DirectConnectionOnly.
const int *queuedConnectionTypes(const QMetaMethod &signal);

/// Returns a list equal to @p types; or null if that is null, or has an id that is no type's.
const int *lastingCopyOf(const int *types);

} // namespace miniqt
