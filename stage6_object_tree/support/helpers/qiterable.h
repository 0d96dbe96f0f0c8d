/// @file
/// Walking over a container in a QVariant without knowing its type. Unlike Qt's, these hold a copy.
/// Include as: <QSequentialIterable> <QAssociativeIterable> <QVariant>
#pragma once

#include "types/qvariant.h"

/// The elements of any list, from `variant.value<QSequentialIterable>()`.
class QSequentialIterable : public QVariantList {
public:
    using QVariantList::QList;
    /// Whether its iterators can go backwards, as they always can here.
    bool canReverseIterate() const { return true; }
};

/// The keys and values of any map, from `variant.value<QAssociativeIterable>()`.
class QAssociativeIterable {
public:
    /// Points at a key and its value.
    struct const_iterator {
        const QVariant &key() const { return item[0]; }                             ///< The key.
        const QVariant &value() const { return item[1]; }                           ///< The value.
        const QVariant &operator*() const { return item[1]; }                       ///< The value.
        const_iterator &operator++() { return *this = {item + 2}; }                 ///< Steps on.
        const_iterator operator++(int) { return std::exchange(*this, {item + 2}); } ///< Steps on.
        bool operator==(const_iterator other) const { return item == other.item; }  ///< If equal.
        bool operator!=(const_iterator other) const { return item != other.item; }  ///< If not.

        const QVariant *item; ///< The key, which the value follows.
    };

    int size() const;                               ///< The number of keys.
    const_iterator begin() const;                   ///< The first key.
    const_iterator end() const;                     ///< Past the last.
    const_iterator find(const QVariant &key) const; ///< That key, or end().
    QVariant value(const QVariant &key) const;      ///< The value of @p key, or an invalid variant.

private:
    friend class QVariant;

    QVariantList m_keysAndValues;
};

/// @cond
template <>
QSequentialIterable QVariant::value<QSequentialIterable>() const;
template <>
QAssociativeIterable QVariant::value<QAssociativeIterable>() const;
template <>
bool QVariant::canConvert<QSequentialIterable>() const;
template <>
bool QVariant::canConvert<QAssociativeIterable>() const;
/// @endcond
