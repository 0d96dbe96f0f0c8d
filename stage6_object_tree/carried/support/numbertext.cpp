// Copied from stage3_moc_tables/support/numbertext.cpp by ./course sync. Edit it there.
#include "support/numbertext_p.h"

#include "support/qchar.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <locale>
#include <sstream>

namespace miniqt {
namespace {

bool isBase(int base) {
    return base >= 2 && base <= 36;
}

int usableBase(int base) {
    if (isBase(base))
        return base;
    qWarning("QString::setNum: Invalid base (%d)", base);
    return 10;
}

template <typename... Format>
std::string charactersOf(std::size_t room, Format... valueAndFormat) {
    std::string text(room, '\0');
    text.resize(std::to_chars(text.data(), text.data() + room, valueAndFormat...).ptr
                - text.data());
    return text;
}

constexpr int roomForAnyDouble = 330;

// Whether the digits after the last one kept are a 5 and then only zeros.
bool liesHalfway(double value, std::chars_format format, int precision) {
    constexpr int extra = 30;
    if (format == std::chars_format::general)
        return liesHalfway(value, std::chars_format::scientific, qMax(precision, 1) - 1);
    std::string digits =
        charactersOf(roomForAnyDouble + precision + extra, value, format, precision + extra);
    digits.resize(qMin(digits.size(), digits.find('e')));
    return digits.substr(digits.size() - extra) == "5" + std::string(extra - 1, '0');
}

bool skipPrefix(std::string_view &text, std::string_view prefix) {
    const bool found = text.substr(0, prefix.size()) == prefix;
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

std::optional<quint64> parseDigits(std::string_view text, int base) {
    if ((base == 0 || base == 16) && (skipPrefix(text, "0x") || skipPrefix(text, "0X")))
        base = 16;
    if (base == 0)
        base = text.substr(0, 1) == "0" ? 8 : 10;
    if (!isBase(base))
        return std::nullopt;
    quint64 value = 0;
    const char *end = text.data() + text.size();
    const std::from_chars_result result = std::from_chars(text.data(), end, value, base);
    return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

} // namespace

std::string formatUnsigned(quint64 value, int base) {
    return charactersOf(64, value, usableBase(base));
}

std::string formatSigned(qint64 value, int base) {
    return base == 10 ? std::to_string(value) : formatUnsigned(static_cast<quint64>(value), base);
}

std::string formatDouble(double value, char format, int precision) {
    const QChar letter = QChar(format).toLower();
    const auto style = letter == 'g'   ? std::chars_format::general
                       : letter == 'e' ? std::chars_format::scientific
                                       : std::chars_format::fixed;
    precision = precision < 0 ? 6 : precision;
    if (value == 0 || std::isnan(value))
        value = std::fabs(value);
    // The standard library rounds a half to the even digit, and Qt away from zero.
    if (std::isfinite(value) && precision < 15 && liesHalfway(value, style, precision))
        value = std::nextafter(value, 2 * value);
    std::string text = charactersOf(roomForAnyDouble + precision, value, style, precision);
    if (QChar(format).isUpper())
        std::transform(text.begin(), text.end(), text.begin(),
                       [](QChar c) { return c.toUpper().toLatin1(); });
    return text;
}

std::string formatShortest(double value) {
    if (value == 0 || !std::isfinite(value))
        return formatDouble(value, 'g', 1);
    std::string scientific = charactersOf(roomForAnyDouble, value, std::chars_format::scientific);
    const std::size_t letter = scientific.find('e');
    const int exponent = std::stoi(scientific.substr(letter + 1));
    std::string digits = scientific.substr(0, letter);
    digits.erase(std::remove(digits.begin(), digits.end(), '.'), digits.end());
    const int digitCount = static_cast<int>(digits.size()) - (value < 0 ? 1 : 0);
    const int trailingZeros = exponent + 1 - digitCount;
    if (exponent < -4 || trailingZeros > 5)
        return scientific;
    return trailingZeros >= 0 ? digits.append(trailingZeros, '0')
                              : charactersOf(roomForAnyDouble, value, std::chars_format::fixed);
}

std::optional<quint64> parseUnsigned(std::string_view text, int base) {
    text = withoutOuterSpace(text);
    skipPrefix(text, "+");
    return parseDigits(text, base);
}

std::optional<qint64> parseSigned(std::string_view text, int base) {
    text = withoutOuterSpace(text);
    const bool negative = skipPrefix(text, "-");
    const std::optional<quint64> magnitude =
        negative ? parseDigits(text, base) : parseUnsigned(text, base);
    const quint64 limit = quint64(std::numeric_limits<qint64>::max()) + (negative ? 1 : 0);
    if (!magnitude || *magnitude > limit)
        return std::nullopt;
    return static_cast<qint64>(negative ? 0 - *magnitude : *magnitude);
}

std::optional<double> parseDouble(std::string_view text) {
    using Limits = std::numeric_limits<double>;
    text = withoutOuterSpace(text);
    if (text == "nan")
        return Limits::quiet_NaN();
    if (text == "inf" || text == "+inf" || text == "-inf")
        return text[0] == '-' ? -Limits::infinity() : Limits::infinity();
    // Not every standard library has from_chars for doubles, and strtod obeys the locale.
    std::istringstream stream{std::string(text)};
    stream.imbue(std::locale::classic());
    double value = 0;
    return stream >> value && stream.eof() ? std::optional(value) : std::nullopt;
}

std::string_view withoutOuterSpace(std::string_view text) {
    constexpr std::string_view space = " \t\n\v\f\r";
    text.remove_prefix(qMin(text.size(), text.find_first_not_of(space)));
    return text.substr(0, text.find_last_not_of(space) + 1);
}

} // namespace miniqt
