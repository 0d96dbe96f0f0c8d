// Copied from stage3_moc_tables/support/numbertext_p.h by ./course sync. Edit it there.
/// @file
/// Numbers to text and back, the same in every locale.
#pragma once

#include "global/qglobal.h"

#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace miniqt {

/// Writes @p value in @p base. Only base 10 has a sign; the others show the two's complement.
std::string formatSigned(qint64 value, int base);
/// Writes @p value in @p base.
std::string formatUnsigned(quint64 value, int base);
/// Writes @p value like printf with the conversion @p format.
std::string formatDouble(double value, char format, int precision);
/// Writes @p value with the fewest digits that read back as the same double.
std::string formatShortest(double value);

/// Reads all of @p text, white space at its ends aside. Base 0 means: as C would.
std::optional<qint64> parseSigned(std::string_view text, int base);
/// Like parseSigned(), and refuses a minus sign.
std::optional<quint64> parseUnsigned(std::string_view text, int base);
/// Reads all of @p text, white space at its ends aside.
std::optional<double> parseDouble(std::string_view text);
/// Returns @p text without ASCII white space at either end.
std::string_view withoutOuterSpace(std::string_view text);

/// Reports @p parsed in Qt's way: @p ok says whether there is a value that fits, and if not it is
/// 0.
template <typename Number, typename Wide>
Number numberOrZero(std::optional<Wide> parsed, bool *ok) {
    using Limits = std::numeric_limits<Number>;
    const bool fits = parsed && (!Limits::is_integer || static_cast<Number>(*parsed) == *parsed);
    if (ok)
        *ok = fits;
    return fits ? static_cast<Number>(*parsed) : 0;
}

} // namespace miniqt
