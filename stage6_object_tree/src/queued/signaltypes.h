/// @file
/// Finding a signal's argument types at the one place that knows them as C++ types.
#pragma once

#include "connect/typelist.h"
#include "types/qmetatype.h"

namespace QtPrivate {

/// Returns whether a queued call can pass a copy for a parameter of type @p T.
template <typename T>
constexpr bool canBeQueued() {
    using Referred = std::remove_reference_t<T>;
    const bool isMutableReference = std::is_reference_v<T> && !std::is_const_v<Referred>;
    return !isMutableReference && hasMetaType<std::remove_cv_t<Referred>>();
}

/// Registers those of the types that have been declared to QMetaType. If that is all of them,
/// returns their ids, ending in 0; otherwise null. Static, as registerIfDeclared() is.
template <typename... Argument>
static const int *connectionTypes(List<Argument...>) {
    static const int types[] = {registerIfDeclared<Argument>()..., QMetaType::UnknownType};
    return (canBeQueued<Argument>() && ...) ? types : nullptr;
}

} // namespace QtPrivate
