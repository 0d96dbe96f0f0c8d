// Copied from stage3_moc_tables/support/qchar.h by ./course sync. Edit it there.
/// @file
/// One unit of a QString.
/// Include as: <QChar> <QLatin1Char>
#pragma once

#include "global/qglobal.h"

/// A UTF-16 code unit. It knows the classes and cases of Latin-1, and takes the rest for letters.
class QChar {
public:
    /// Makes the null character.
    constexpr QChar() = default;
    /// Makes the character numbered @p code. A char is read as Latin-1.
    template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
    constexpr QChar(Integer code)
        : m_code(static_cast<char16_t>(static_cast<std::make_unsigned_t<Integer>>(code))) {}

    /// Returns the character's number.
    constexpr ushort unicode() const { return m_code; }
    /// Returns the character as Latin-1, or 0 if it has no place there.
    constexpr char toLatin1() const { return m_code > 0xff ? '\0' : static_cast<char>(m_code); }

    constexpr bool isNull() const { return m_code == 0; }       ///< Whether its number is 0.
    constexpr bool isDigit() const { return within('0', '9'); } ///< Whether it is 0 to 9.
    /// Whether it is white space.
    constexpr bool isSpace() const {
        return m_code == ' ' || within('\t', '\r') || m_code == 0x85 || m_code == 0xa0
               || within(0x2000, 0x200a) || within(0x2028, 0x2029) || m_code == 0x3000;
    }
    /// Whether it is a capital letter.
    constexpr bool isUpper() const {
        return within('A', 'Z') || (within(0xc0, 0xde) && m_code != 0xd7);
    }
    /// Whether it is a small letter that has a capital.
    constexpr bool isLower() const { return QChar(m_code - caseDistance).isUpper(); }
    /// Whether it is a letter.
    constexpr bool isLetter() const {
        return isUpper() || isLower() || m_code == 0xdf || (m_code >= 0xff && !isSpace());
    }
    constexpr bool isNumber() const { return isDigit(); } ///< The same as isDigit().
    constexpr bool isLetterOrNumber() const { return isLetter() || isDigit(); } ///< Either.
    constexpr int digitValue() const { return isDigit() ? m_code - '0' : -1; }  ///< 0 to 9, or -1.
    /// Returns the capital of a small letter, and anything else unchanged.
    constexpr QChar toUpper() const { return isLower() ? m_code - caseDistance : m_code; }
    /// Returns the small form of a capital, and anything else unchanged.
    constexpr QChar toLower() const { return isUpper() ? m_code + caseDistance : m_code; }

    /// Compares by number.
    friend constexpr bool operator==(QChar a, QChar b) { return a.m_code == b.m_code; }
    /// Compares by number.
    friend constexpr bool operator!=(QChar a, QChar b) { return a.m_code != b.m_code; }
    /// Compares by number.
    friend constexpr bool operator<(QChar a, QChar b) { return a.m_code < b.m_code; }
    /// Compares by number.
    friend constexpr bool operator<=(QChar a, QChar b) { return a.m_code <= b.m_code; }
    /// Compares by number.
    friend constexpr bool operator>(QChar a, QChar b) { return a.m_code > b.m_code; }
    /// Compares by number.
    friend constexpr bool operator>=(QChar a, QChar b) { return a.m_code >= b.m_code; }

private:
    static constexpr int caseDistance = 'a' - 'A';

    constexpr bool within(int lowest, int highest) const {
        return m_code >= lowest && m_code <= highest;
    }

    char16_t m_code = 0;
};

/// Says at the call that a char is Latin-1, which QChar assumes anyway.
using QLatin1Char = QChar;
