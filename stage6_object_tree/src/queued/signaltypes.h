/// @file
/// Registering a signal's argument types at the one place that knows them as C++ types.
#pragma once

#include "connect/typelist.h"
#include "types/qmetatype.h"

namespace QtPrivate {

/// Registers those of the types that have been declared to QMetaType, so that they can be queued.
template <typename... Argument>
void registerDeclaredTypes(List<Argument...>) {
    (registerIfDeclared<Argument>(), ...);
}

} // namespace QtPrivate
