/// @file
/// Guessing what a SIGNAL() or SLOT() that names nothing was meant to say.
#pragma once

#include <string>

struct QMetaObject;

namespace miniqt {

/// Returns one sentence of advice on @p text, which names no member of @p metaObject.
/// @p mustBeSignal says that it stands where nothing but a signal would do.
std::string suggestionFor(const QMetaObject *metaObject, const char *text, bool mustBeSignal);

} // namespace miniqt
