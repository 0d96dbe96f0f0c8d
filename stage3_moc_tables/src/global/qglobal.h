/// @file
/// The few definitions that every other header builds on.
/// Include as: <QtGlobal>
#pragma once

#include "global/qdisablecopy.h"
#include "global/qdpointer.h"
#include "support/qcompatibility.h"
#include "support/qflags.h"
#include "support/qglobalmacros.h"
#include "support/qlogging.h"
#include "support/qnumbers.h"

/// Silences the warning about an unused @p variable. A semicolon after it is optional.
#define Q_UNUSED(variable) static_cast<void>(variable);

#if (defined(QT_NO_DEBUG) || defined(NDEBUG)) && !defined(QT_FORCE_ASSERTS)
#define Q_ASSERT(condition) static_cast<void>(false && (condition))
#define Q_ASSERT_X(condition, where, what) Q_ASSERT(condition)
#else
/// Ends the program unless @p condition holds. A release build does not evaluate it.
#define Q_ASSERT(condition) \
    ((condition) ? void()   \
                 : qFatal("ASSERT: \"%s\" in file %s, line %d", #condition, __FILE__, __LINE__))
/// Q_ASSERT() with a message that says @p where and @p what went wrong.
#define Q_ASSERT_X(condition, where, what)                                                         \
    ((condition) ? void()                                                                          \
                 : qFatal("ASSERT failure in %s: \"%s\", file %s, line %d", where, what, __FILE__, \
                          __LINE__))
#endif

/// Returns @p value as a const reference.
template <typename T>
constexpr const T &qAsConst(T &value) noexcept {
    return value;
}

/// Refuses a temporary, which would be gone before the reference was used.
template <typename T>
void qAsConst(const T &&) = delete;
