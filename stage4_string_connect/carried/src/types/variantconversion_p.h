// Copied from stage3_moc_tables/src/types/variantconversion_p.h by ./course sync. Edit it there.
/// @file
/// Which values a QVariant can turn into which, and how.
#pragma once

#include "types/qvariant.h"

namespace miniqt {

/// Whether @p type is bool, a C++ character type, an integer or a floating-point type.
bool isNumberType(int type);
/// Whether @p type is float or double.
bool isFloatingType(int type);
/// Returns the address in @p variant, which must hold a pointer of some kind.
void *pointerIn(const QVariant &variant);

/// See QVariant::canConvert().
bool canConvertVariant(const QVariant &variant, int type);
/// Returns the value of @p variant as another @p type, or an invalid variant if that fails.
QVariant convertVariant(const QVariant &variant, int type);

} // namespace miniqt
