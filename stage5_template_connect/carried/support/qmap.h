// Copied from stage3_moc_tables/support/qmap.h by ./course sync. Edit it there.
/// @file
/// Values by key, sorted.
/// Include as: <QMap> <QMapIterator> <QMutableMapIterator>
#pragma once

#include "support/qkeyedcontainer.h"
#include "support/qstringlist.h"

namespace QtPrivate {

/// Tells keys apart by `<`.
template <typename Key>
struct SortedKeys {
    /// Returns the rules.
    static KeyRules get() { return {less, nullptr, nullptr}; }

private:
    static bool less(const void *a, const void *b) {
        return *static_cast<const Key *>(a) < *static_cast<const Key *>(b);
    }
};

} // namespace QtPrivate

/// One @p T for each @p Key, in the order of the keys. A search takes logarithmic time.
template <typename Key, typename T>
class QMap : public QtPrivate::KeyedContainer<Key, T, QtPrivate::SortedKeys<Key>> {
public:
    using QMap::KeyedContainer::KeyedContainer;

    const Key &firstKey() const { return this->begin().key(); }    ///< The lowest key.
    const Key &lastKey() const { return (this->end() - 1).key(); } ///< The highest key.
    T &first() { return *this->begin(); }                          ///< The lowest key's value.
    T &last() { return *(this->end() - 1); }                       ///< The highest key's value.
    const T &first() const { return *this->begin(); }              ///< The lowest key's value.
    const T &last() const { return *(this->end() - 1); }           ///< The highest key's value.

    /// Returns the first item whose key is not below @p key.
    auto lowerBound(const Key &key) const {
        return typename QMap::iterator(this->m_index.lowerBound(&key));
    }
    /// Returns the first item whose key is above @p key.
    auto upperBound(const Key &key) const {
        return typename QMap::iterator(this->m_index.upperBound(&key));
    }
};

/// Walks over a copy of a QMap.
template <typename Key, typename T>
using QMapIterator = QtPrivate::JavaIterator<const QMap<Key, T>, true>;
/// Walks over a QMap, and can change it.
template <typename Key, typename T>
using QMutableMapIterator = QtPrivate::JavaIterator<QMap<Key, T> &, true>;
