/// @file
/// Several values for a key. This design is MiniQt's own: a QMap or a QHash of lists.
/// Include as: <QMultiMap> <QMultiHash> <QMap> <QHash>
#pragma once

#include "support/qhash.h"
#include "support/qmap.h"

class QDebug;

namespace QtPrivate {

/// Points at one @p Value in the list that a @p Group points at, until that list changes.
template <typename Group, typename Value>
struct MultiIterator {
    using iterator_category = std::forward_iterator_tag; ///< It goes forwards.
    using difference_type = std::ptrdiff_t;              ///< For the standard algorithms.
    using value_type = std::remove_const_t<Value>;       ///< For the standard algorithms.
    using pointer = Value *;                             ///< For the standard algorithms.
    using reference = Value &;                           ///< For the standard algorithms.

    MultiIterator() = default; ///< Points nowhere.
    /// Points at the value at @p index in @p group.
    explicit MultiIterator(Group group, int index = 0) : group(group), index(index) {}
    /// Makes a read-only copy of @p other.
    template <typename OtherGroup, typename Other,
              typename = std::enable_if_t<std::is_same_v<const Other, Value>>>
    MultiIterator(MultiIterator<OtherGroup, Other> other)
        : group(other.group), index(other.index) {}

    const auto &key() const { return group.key(); }               ///< The key.
    Value &value() const { return group.value()[index]; }         ///< The value.
    Value &operator*() const { return value(); }                  ///< The value.
    Value *operator->() const { return std::addressof(value()); } ///< The value's address.
    /// Steps on.
    MultiIterator &operator++() {
        if (++index == group->size())
            *this = MultiIterator(++group);
        return *this;
    }
    MultiIterator operator++(int) { return std::exchange(*this, std::next(*this)); } ///< Steps on.
    /// Whether both point at the same value.
    friend bool operator==(MultiIterator a, MultiIterator b) {
        return a.group == b.group && a.index == b.index;
    }
    /// The opposite of operator==().
    friend bool operator!=(MultiIterator a, MultiIterator b) { return !(a == b); }

    Group group;   ///< The key and its list, for the container's use.
    int index = 0; ///< The place in that list.
};

/// All that QMultiMap and QMultiHash have in common. Of one key's values, the newest comes first.
template <typename Key, typename T, template <typename, typename> class Map>
class MultiContainer {
    using Groups = Map<Key, QList<T>>;

public:
    using key_type = Key;                                         ///< The type of the keys.
    using mapped_type = T;                                        ///< The type of the values.
    using iterator = MultiIterator<typename Groups::iterator, T>; ///< Walks the values.
    using const_iterator = MultiIterator<typename Groups::const_iterator, const T>; ///< Read-only.

    MultiContainer() = default; ///< Holds nothing.
    /// Holds all of @p items.
    MultiContainer(std::initializer_list<std::pair<Key, T>> items) {
        for (const auto &item : items)
            insert(item.first, item.second);
    }

    /// Counts the values, in a time that grows with the number of keys.
    int size() const {
        int total = 0;
        for (const QList<T> &group : m_groups)
            total += group.size();
        return total;
    }
    int count() const { return size(); }                ///< The same as size().
    bool isEmpty() const { return m_groups.isEmpty(); } ///< Whether there is no value.
    bool empty() const { return isEmpty(); }            ///< The same as isEmpty().
    void clear() { m_groups.clear(); }                  ///< Removes all.

    iterator begin() { return iterator(m_groups.begin()); }                   ///< The first value.
    iterator end() { return iterator(m_groups.end()); }                       ///< Past the last.
    const_iterator begin() const { return const_iterator(m_groups.begin()); } ///< The first value.
    const_iterator end() const { return const_iterator(m_groups.end()); }     ///< Past the last.
    const_iterator cbegin() const { return begin(); }     ///< A read-only begin().
    const_iterator cend() const { return end(); }         ///< A read-only end().
    const_iterator constBegin() const { return begin(); } ///< A read-only begin().
    const_iterator constEnd() const { return end(); }     ///< A read-only end().
    /// The newest value of @p key, or end().
    iterator find(const Key &key) { return iterator(m_groups.find(key)); }
    const_iterator find(const Key &key) const { return constFind(key); } ///< The same.
    /// A read-only find().
    const_iterator constFind(const Key &key) const { return const_iterator(m_groups.find(key)); }
    /// Where the values of @p key begin and end.
    QPair<const_iterator, const_iterator> equal_range(const Key &key) const {
        const const_iterator first = find(key);
        return {first, std::next(first, count(key))};
    }

    bool contains(const Key &key) const { return m_groups.contains(key); } ///< Whether it has any.
    /// Whether @p key has @p value.
    bool contains(const Key &key, const T &value) const { return count(key, value) > 0; }
    /// How many values @p key has.
    int count(const Key &key) const { return contains(key) ? m_groups.find(key)->size() : 0; }
    /// How often @p key has @p value.
    int count(const Key &key, const T &value) const {
        return contains(key) ? m_groups.find(key)->count(value) : 0;
    }
    /// The newest value of @p key, or @p fallback.
    T value(const Key &key, const T &fallback = T()) const {
        return contains(key) ? *find(key) : fallback;
    }
    QList<T> values(const Key &key) const { return m_groups.value(key); } ///< Those of @p key.
    QList<T> values() const { return QList<T>(begin(), end()); }          ///< All values.
    QList<Key> uniqueKeys() const { return m_groups.keys(); }             ///< Each key once.
    /// Each key, once for each of its values.
    QList<Key> keys() const {
        QList<Key> found;
        for (auto item = begin(); item != end(); ++item)
            found.append(item.key());
        return found;
    }

    /// Gives @p key one more @p value.
    iterator insert(const Key &key, T value) {
        m_groups[key].prepend(std::move(value));
        return find(key);
    }
    /// Puts @p value in place of the newest value of @p key, or inserts it.
    iterator replace(const Key &key, T value) {
        if (!contains(key))
            return insert(key, std::move(value));
        *find(key) = std::move(value);
        return find(key);
    }
    /// Removes @p item, and returns the one after it.
    iterator erase(iterator item) {
        item.group->removeAt(item.index);
        if (item.group->isEmpty())
            return iterator(m_groups.erase(item.group));
        return item.index < item.group->size() ? item : iterator(++item.group);
    }
    int remove(const Key &key) { return m_groups.take(key).size(); } ///< Returns how many went.
    /// Removes each @p value of @p key. Returns how many went.
    int remove(const Key &key, const T &value) {
        const auto group = m_groups.find(key);
        if (group == m_groups.end())
            return 0;
        const int removed = group->removeAll(value);
        if (group->isEmpty())
            m_groups.erase(group);
        return removed;
    }
    /// Removes the newest value of @p key, and returns it or a default one.
    T take(const Key &key) {
        T taken = value(key);
        if (contains(key))
            erase(find(key));
        return taken;
    }

    /// Whether each key has the same values, in the same order.
    bool operator==(const MultiContainer &other) const { return m_groups == other.m_groups; }
    bool operator!=(const MultiContainer &other) const { return !(*this == other); } ///< If not.

    /// Writes the keys and values. A template, since QDebug is only declared here.
    template <typename Debug, std::enable_if_t<std::is_same_v<Debug, QDebug>, int> = 0>
    friend Debug operator<<(Debug debug, const MultiContainer &items) {
        const bool isSorted = std::is_same_v<Groups, QMap<Key, QList<T>>>;
        return debugKeyed(std::move(debug), isSorted ? "QMap" : "QHash", items);
    }

private:
    Groups m_groups; // None is empty.
};

} // namespace QtPrivate

/// Any number of @p T for each @p Key, in the order of the keys.
template <typename Key, typename T>
class QMultiMap : public QtPrivate::MultiContainer<Key, T, QMap> {
public:
    using QMultiMap::MultiContainer::MultiContainer;
};

/// Any number of @p T for each @p Key, with the keys in order of arrival.
template <typename Key, typename T>
class QMultiHash : public QtPrivate::MultiContainer<Key, T, QHash> {
public:
    using QMultiHash::MultiContainer::MultiContainer;
};
