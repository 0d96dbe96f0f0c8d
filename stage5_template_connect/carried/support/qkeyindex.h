// Copied from stage3_moc_tables/support/qkeyindex.h by ./course sync. Edit it there.
/// @file
/// The search behind QMap and QHash. This design is MiniQt's own: a std::map or std::unordered_map
/// of addresses does the work, in a source file, so that no program has to compile either.
#pragma once

namespace QtPrivate {

/// The part of an item that does not depend on its types. Items form a ring, in walking order.
struct KeyedLink {
    const void *key = nullptr;  ///< The item's key.
    KeyedLink *previous = this; ///< The item before.
    KeyedLink *next = this;     ///< The item after.
};

/// How to tell keys apart: by #less, or if that is null by #hash and #equal.
struct KeyRules {
    bool (*less)(const void *a, const void *b);  ///< Sorts keys.
    unsigned (*hash)(const void *key);           ///< Gives equal keys the same number.
    bool (*equal)(const void *a, const void *b); ///< Compares keys.
};

/// Finds items, which it does not own, by key. Its ring is sorted if the rules can sort, and
/// otherwise in order of arrival.
class KeyIndex {
public:
    KeyIndex() = default;                           ///< Allocates nothing.
    KeyIndex(const KeyIndex &) = delete;            ///< Only the owner can copy the items.
    KeyIndex &operator=(const KeyIndex &) = delete; ///< Only the owner can copy the items.
    ~KeyIndex();

    int size() const;                             ///< The number of items.
    KeyedLink *begin() const;                     ///< The first item, or end().
    KeyedLink *end() const;                       ///< Closes the ring; null until the first add().
    KeyedLink *find(const void *key) const;       ///< The item with @p key, or end().
    KeyedLink *lowerBound(const void *key) const; ///< The first sorted item not below @p key.
    KeyedLink *upperBound(const void *key) const; ///< The first sorted item above @p key.

    void add(KeyedLink *item, const KeyRules &rules); ///< Adds @p item, whose key must be new.
    void remove(KeyedLink *item);                     ///< Takes @p item out.
    void swap(KeyIndex &other) noexcept;              ///< Exchanges the items.

private:
    struct Tables;
    Tables *m_tables = nullptr;
};

} // namespace QtPrivate
