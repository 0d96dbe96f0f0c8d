// Copied from stage3_moc_tables/support/qhashfunctions.h by ./course sync. Edit it there.
/// @file
/// qHash(), which QHash calls on its keys. Overload it beside a class of your own.
/// Include as: <QHashFunctions>
#pragma once

#include "support/qpair.h"
#include "support/qstring.h"

/// Hashes an integer, an enum or a pointer.
template <typename T,
          std::enable_if_t<std::is_scalar_v<T> && !std::is_floating_point_v<T>, int> = 0>
uint qHash(T key, uint seed = 0) {
    if constexpr (std::is_pointer_v<T>)
        return qHash(reinterpret_cast<quintptr>(key), seed);
    else if constexpr (sizeof(T) > sizeof(uint))
        return static_cast<uint>(static_cast<quint64>(key) >> 31 ^ static_cast<quint64>(key))
               ^ seed;
    else
        return static_cast<uint>(key) ^ seed;
}

uint qHash(double key, uint seed = 0);            ///< Hashes a number.
uint qHash(QChar key, uint seed = 0);             ///< Hashes a character.
uint qHash(const QString &key, uint seed = 0);    ///< Hashes a text.
uint qHash(const QByteArray &key, uint seed = 0); ///< Hashes bytes.

namespace QtPrivate {
/// Calls qHash() with a seed, if it takes one.
template <typename T>
auto hashOf(const T &key, int) -> decltype(qHash(key, 0U)) {
    return qHash(key, 0U);
}
/// Calls qHash() without a seed, if it takes none.
template <typename T>
auto hashOf(const T &key, long) {
    return qHash(key);
}
} // namespace QtPrivate

/// Hashes both halves of a QPair or std::pair.
template <typename First, typename Second>
uint qHash(const std::pair<First, Second> &key, uint seed = 0) {
    return (QtPrivate::hashOf(key.first, 0) * 65599 + QtPrivate::hashOf(key.second, 0)) ^ seed;
}
