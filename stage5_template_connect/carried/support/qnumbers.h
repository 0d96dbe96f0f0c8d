// Copied from stage3_moc_tables/support/qnumbers.h by ./course sync. Edit it there.
/// @file
/// Qt's names for the arithmetic types, and its small arithmetic helpers.
#pragma once

#include <cstddef>
#include <type_traits>

using uchar = unsigned char;                                             ///< A one-word spelling.
using ushort = unsigned short;                                           ///< A one-word spelling.
using uint = unsigned int;                                               ///< A one-word spelling.
using ulong = unsigned long;                                             ///< A one-word spelling.
using qlonglong = long long;                                             ///< A one-word spelling.
using qulonglong = unsigned long long;                                   ///< A one-word spelling.
using qint8 = signed char;                                               ///< 8 bits, signed.
using quint8 = uchar;                                                    ///< 8 bits, unsigned.
using qint16 = short;                                                    ///< 16 bits, signed.
using quint16 = ushort;                                                  ///< 16 bits, unsigned.
using qint32 = int;                                                      ///< 32 bits, signed.
using quint32 = uint;                                                    ///< 32 bits, unsigned.
using qint64 = qlonglong;                                                ///< 64 bits, signed.
using quint64 = qulonglong;                                              ///< 64 bits, unsigned.
using qintptr = std::conditional_t<sizeof(void *) == 8, qint64, qint32>; ///< As wide as a pointer.
using quintptr = std::make_unsigned_t<qintptr>; ///< As wide as a pointer, unsigned.
using qptrdiff = qintptr;                       ///< The distance between two pointers.
using qsizetype = qintptr;                      ///< A size, signed.
using qreal = double;                           ///< The usual floating-point type.

#define Q_INT64_C(literal) literal##LL   ///< Makes a qint64 literal.
#define Q_UINT64_C(literal) literal##ULL ///< Makes a quint64 literal.

/// Returns the smaller of @p a and @p b.
template <typename T>
constexpr const T &qMin(const T &a, const T &b) {
    return a < b ? a : b;
}

/// Returns the larger of @p a and @p b.
template <typename T>
constexpr const T &qMax(const T &a, const T &b) {
    return a < b ? b : a;
}

/// Returns @p value, or the limit that it lies beyond.
template <typename T>
constexpr const T &qBound(const T &lowest, const T &value, const T &highest) {
    return qMax(lowest, qMin(highest, value));
}

/// Returns @p value without its sign.
template <typename T>
constexpr T qAbs(const T &value) {
    return value >= 0 ? value : -value;
}

/// Returns the integer nearest to @p value. Halves go up, so -2.5 gives -2.
constexpr qint64 qRound64(double value) {
    const auto whole = static_cast<qint64>(value);
    const double fraction = value - static_cast<double>(whole);
    return whole + (fraction >= 0.5 ? 1 : 0) - (fraction < -0.5 ? 1 : 0);
}

/// qRound64() for values that fit an int.
constexpr int qRound(double value) {
    return static_cast<int>(qRound64(value));
}

/// Whether @p a and @p b agree in about 12 digits. Nothing but zero is close to zero.
constexpr bool qFuzzyCompare(double a, double b) {
    return qAbs(a - b) * 1e12 <= qMin(qAbs(a), qAbs(b));
}

/// Whether @p a and @p b agree in about 5 digits. Nothing but zero is close to zero.
constexpr bool qFuzzyCompare(float a, float b) {
    return qAbs(a - b) * 1e5F <= qMin(qAbs(a), qAbs(b));
}

/// Whether @p value is within 1e-12 of zero.
constexpr bool qFuzzyIsNull(double value) {
    return qAbs(value) <= 1e-12;
}
