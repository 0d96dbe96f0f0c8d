// Copied from stage3_moc_tables/support/qhash.h by ./course sync. Edit it there.
/// @file
/// Values by key, hashed.
/// Include as: <QHash> <QHashIterator> <QMutableHashIterator>
#pragma once

#include "support/qhashfunctions.h"
#include "support/qkeyedcontainer.h"
#include "support/qstringlist.h"

namespace QtPrivate {

/// Tells keys apart by qHash() and `==`.
template <typename Key>
struct HashedKeys {
    /// Returns the rules.
    static KeyRules get() { return {nullptr, hash, equal}; }

private:
    static uint hash(const void *key) {
        return static_cast<uint>(hashOf(*static_cast<const Key *>(key), 0));
    }
    static bool equal(const void *a, const void *b) {
        return *static_cast<const Key *>(a) == *static_cast<const Key *>(b);
    }
};

} // namespace QtPrivate

/// One @p T for each @p Key. A search takes constant time. Items come in order of arrival; in Qt
/// their order changes from run to run.
template <typename Key, typename T>
class QHash : public QtPrivate::KeyedContainer<Key, T, QtPrivate::HashedKeys<Key>> {
public:
    using QHash::KeyedContainer::KeyedContainer;

    void reserve(int) {} ///< A hint, which is ignored.
};

/// Walks over a copy of a QHash.
template <typename Key, typename T>
using QHashIterator = QtPrivate::JavaIterator<const QHash<Key, T>, true>;
/// Walks over a QHash, and can change it.
template <typename Key, typename T>
using QMutableHashIterator = QtPrivate::JavaIterator<QHash<Key, T> &, true>;
