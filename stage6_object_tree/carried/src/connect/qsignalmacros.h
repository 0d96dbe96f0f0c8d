// Copied from stage4_string_connect/src/connect/qsignalmacros.h by ./course sync. Edit it there.
/// @file
/// SIGNAL(), SLOT() and METHOD(). The preprocessor alone turns each into a string; the generator
/// plays no part.
#pragma once

#include "global/qglobal.h"

#define QMETHOD_CODE 0 ///< The digit that METHOD() puts first.
#define QSLOT_CODE 1   ///< The digit that SLOT() puts first.
#define QSIGNAL_CODE 2 ///< The digit that SIGNAL() puts first.

/// Remembers that `file:line` follows the terminator of @p member, and returns @p member.
const char *qFlagLocation(const char *member);

//! [signal-macros]
#ifdef QT_NO_DEBUG
#define MINIQT_MEMBER(text) text
#else
/// Hides the place of the call behind the end of @p text, where only a warning looks for it.
#define MINIQT_MEMBER(text) qFlagLocation(text "\0" __FILE__ ":" QT_STRINGIFY(__LINE__))
#endif

/// Names a signal for QObject::connect(): `SIGNAL(clicked(bool))` is `"2clicked(bool)"`.
#define SIGNAL(signature) MINIQT_MEMBER("2" #signature)
/// Names a slot: `SLOT(close())` is `"1close()"`.
#define SLOT(signature) MINIQT_MEMBER("1" #signature)
//! [signal-macros]

#ifndef QT_NO_KEYWORDS
/// Names any other method. QObject::connect() refuses it; use SLOT() for a Q_INVOKABLE too.
#define METHOD(signature) MINIQT_MEMBER("0" #signature)
#endif
