/// @file
/// All that QMap and QHash have in common.
#pragma once

#include "support/qiterator.h"
#include "support/qkeyindex.h"

namespace QtPrivate {

/// A key and its value.
template <typename Key, typename T>
struct KeyedItem : KeyedLink {
    /// Holds copies of @p key and @p value.
    KeyedItem(const Key &key, const T &value) : KeyedLink{&ownKey}, ownKey(key), value(value) {}

    const Key ownKey; ///< What KeyedLink::key points at.
    T value;          ///< The value.
};

/// Points at an item until that is removed. `*` gives its value, or with @p YieldsKey its key.
template <typename Key, typename Value, bool YieldsKey = false>
class KeyedIterator {
    using Yielded = std::conditional_t<YieldsKey, const Key, Value>;
    using Item = KeyedItem<Key, std::remove_const_t<Value>>;

public:
    using iterator_category = std::bidirectional_iterator_tag; ///< It goes both ways.
    using difference_type = std::ptrdiff_t;                    ///< For the standard algorithms.
    using value_type = std::remove_const_t<Yielded>;           ///< For the standard algorithms.
    using pointer = Yielded *;                                 ///< For the standard algorithms.
    using reference = Yielded &;                               ///< For the standard algorithms.

    KeyedIterator() = default;                              ///< Points nowhere.
    explicit KeyedIterator(KeyedLink *item) : link(item) {} ///< Points at @p item.
    /// Makes a read-only copy of @p other.
    template <typename Other, typename = std::enable_if_t<std::is_same_v<const Other, Value>>>
    KeyedIterator(KeyedIterator<Key, Other> other) : link(other.link) {}

    const Key &key() const { return static_cast<Item *>(link)->ownKey; } ///< The item's key.
    Value &value() const { return static_cast<Item *>(link)->value; }    ///< The item's value.
    /// The value, or the key.
    reference operator*() const {
        if constexpr (YieldsKey)
            return key();
        else
            return value();
    }
    pointer operator->() const { return std::addressof(**this); } ///< The address of the same.

    KeyedIterator &operator++() { return *this = KeyedIterator(link->next); }     ///< Steps on.
    KeyedIterator &operator--() { return *this = KeyedIterator(link->previous); } ///< Steps back.
    KeyedIterator operator++(int) { return std::exchange(*this, *this + 1); }     ///< Steps on.
    KeyedIterator operator--(int) { return std::exchange(*this, *this - 1); }     ///< Steps back.
    KeyedIterator operator+(int steps) const { return std::next(*this, steps); }  ///< Further on.
    KeyedIterator operator-(int steps) const { return std::prev(*this, steps); }  ///< Further back.
    /// Whether both point at the same item.
    friend bool operator==(KeyedIterator a, KeyedIterator b) { return a.link == b.link; }
    /// The opposite of operator==().
    friend bool operator!=(KeyedIterator a, KeyedIterator b) { return a.link != b.link; }

    KeyedLink *link = nullptr; ///< The item, for the container's use.
};

/// One @p T for each @p Key. `Rules::get()` returns the KeyRules. A copy copies every item.
template <typename Key, typename T, typename Rules>
class KeyedContainer {
    using Item = KeyedItem<Key, T>;

public:
    using key_type = Key;                                   ///< The type of the keys.
    using mapped_type = T;                                  ///< The type of the values.
    using size_type = int;                                  ///< The type of sizes.
    using iterator = KeyedIterator<Key, T>;                 ///< Walks the values.
    using const_iterator = KeyedIterator<Key, const T>;     ///< Walks them read-only.
    using key_iterator = KeyedIterator<Key, const T, true>; ///< Walks the keys.
    using Iterator = iterator;                              ///< An older spelling.
    using ConstIterator = const_iterator;                   ///< An older spelling.

    /// Holds nothing and allocates nothing.
    KeyedContainer() = default;
    /// Holds @p items. Of equal keys, the last wins.
    KeyedContainer(std::initializer_list<std::pair<Key, T>> items) : KeyedContainer() {
        for (const auto &item : items)
            insert(item.first, item.second);
    }
    KeyedContainer(const KeyedContainer &other) : KeyedContainer() { insert(other); } ///< Copies.
    KeyedContainer(KeyedContainer &&other) noexcept { swap(other); } ///< Leaves @p other empty.
    /// Replaces the items with those of @p other.
    KeyedContainer &operator=(KeyedContainer other) noexcept {
        swap(other);
        return *this;
    }
    ~KeyedContainer() {
        for (auto item = begin(); item != end();)
            delete static_cast<Item *>(item++.link);
    }

    int size() const { return m_index.size(); }  ///< The number of items.
    int count() const { return size(); }         ///< The same as size().
    bool isEmpty() const { return size() == 0; } ///< Whether there is no item.
    bool empty() const { return isEmpty(); }     ///< The same as isEmpty().

    auto begin() { return iterator(m_index.begin()); }              ///< The first item.
    auto end() { return iterator(m_index.end()); }                  ///< Past the last item.
    auto begin() const { return const_iterator(m_index.begin()); }  ///< The first item.
    auto end() const { return const_iterator(m_index.end()); }      ///< Past the last item.
    auto cbegin() const { return begin(); }                         ///< A read-only begin().
    auto cend() const { return end(); }                             ///< A read-only end().
    auto constBegin() const { return begin(); }                     ///< A read-only begin().
    auto constEnd() const { return end(); }                         ///< A read-only end().
    auto keyBegin() const { return key_iterator(m_index.begin()); } ///< The first key.
    auto keyEnd() const { return key_iterator(m_index.end()); }     ///< Past the last key.
    auto find(const Key &key) { return iterator(linkOf(key)); }     ///< The item, or end().
    auto find(const Key &key) const { return constFind(key); }      ///< The item, or end().
    const_iterator constFind(const Key &key) const {
        return const_iterator(linkOf(key));
    }                                                                  ///< The same.
    bool contains(const Key &key) const { return find(key) != end(); } ///< Whether @p key is in.
    int count(const Key &key) const { return contains(key); }          ///< 1 or 0.

    /// Returns the value for @p key, or @p fallback.
    T value(const Key &key, const T &fallback = T()) const {
        const auto item = find(key);
        return item == end() ? fallback : *item;
    }
    /// Returns the first key that has @p value, or @p fallback.
    Key key(const T &value, const Key &fallback = Key()) const {
        const auto item = std::find(begin(), end(), value);
        return item == end() ? fallback : item.key();
    }
    /// Returns the value for @p key, which is added with a default value if it is new.
    T &operator[](const Key &key) {
        const auto item = find(key);
        return item == end() ? *add(key, T()) : *item;
    }
    const T operator[](const Key &key) const { return value(key); }      ///< The same as value().
    QList<Key> keys() const { return QList<Key>(keyBegin(), keyEnd()); } ///< All keys.
    QList<T> values() const { return QList<T>(begin(), end()); }         ///< All values.
    /// Returns the keys that have @p value.
    QList<Key> keys(const T &value) const {
        QList<Key> found;
        for (auto item = begin(); item != end(); ++item) {
            if (*item == value)
                found.append(item.key());
        }
        return found;
    }

    /// Gives @p key the @p value, in place of any that it had.
    iterator insert(const Key &key, const T &value) {
        const auto item = find(key);
        if (item == end())
            return add(key, value);
        *item = value;
        return item;
    }
    /// Inserts every item of @p other.
    void insert(const KeyedContainer &other) {
        for (auto item = other.begin(); item != other.end(); ++item)
            insert(item.key(), *item);
    }
    /// Removes @p item, and returns the one after it.
    iterator erase(const_iterator item) {
        const iterator next(item.link->next);
        m_index.remove(item.link);
        delete static_cast<Item *>(item.link);
        return next;
    }
    /// Removes the item with @p key. Returns 1, or 0 if there was none.
    int remove(const Key &key) {
        const auto item = find(key);
        if (item == end())
            return 0;
        erase(item);
        return 1;
    }
    /// Removes the item with @p key, and returns its value or a default one.
    T take(const Key &key) {
        T taken = value(key);
        remove(key);
        return taken;
    }
    void clear() { KeyedContainer().swap(*this); }                             ///< Removes all.
    void swap(KeyedContainer &other) noexcept { m_index.swap(other.m_index); } ///< Exchanges all.

    /// Whether both have the same keys, with equal values.
    bool operator==(const KeyedContainer &other) const {
        for (auto item = begin(); item != end(); ++item) {
            const auto match = other.find(item.key());
            if (match == other.end() || !(*match == *item))
                return false;
        }
        return size() == other.size();
    }
    /// The opposite of operator==().
    bool operator!=(const KeyedContainer &other) const { return !(*this == other); }

protected:
    KeyIndex m_index; ///< Finds the items, which this class owns.

private:
    KeyedLink *linkOf(const Key &key) const { return m_index.find(std::addressof(key)); }
    iterator add(const Key &key, const T &value) {
        auto *item = new Item(key, value);
        m_index.add(item, Rules::get());
        return iterator(item);
    }
};

} // namespace QtPrivate
