/// @file
/// Values without repeats.
/// Include as: <QSet> <QSetIterator> <QMutableSetIterator>
#pragma once

#include "support/qhash.h"
#include "types/qmetatype.h"

/// The keys of a QHash, without values.
template <typename T>
class QSet {
public:
    using value_type = T;                                           ///< The type of the elements.
    using iterator = QtPrivate::KeyedIterator<T, const bool, true>; ///< Walks them, read-only.
    using const_iterator = iterator;                                ///< The same as iterator.

    QSet() = default; ///< Holds nothing.
    QSet(std::initializer_list<T> values) : QSet(values.begin(), values.end()) {} ///< Holds these.
    /// Holds the range from @p from up to @p to.
    template <typename Iterator>
    QSet(Iterator from, Iterator to) {
        for (; from != to; ++from)
            insert(*from);
    }
    static QSet fromList(const QList<T> &list) {
        return QSet(list.begin(), list.end());
    } ///< Holds these.

    int size() const { return m_hash.size(); }           ///< The number of elements.
    int count() const { return size(); }                 ///< The same as size().
    bool isEmpty() const { return size() == 0; }         ///< Whether there is no element.
    bool empty() const { return isEmpty(); }             ///< The same as isEmpty().
    iterator begin() const { return m_hash.keyBegin(); } ///< The first element.
    iterator end() const { return m_hash.keyEnd(); }     ///< Past the last element.
    iterator cbegin() const { return begin(); }          ///< The same as begin().
    iterator cend() const { return end(); }              ///< The same as end().
    iterator constBegin() const { return begin(); }      ///< The same as begin().
    iterator constEnd() const { return end(); }          ///< The same as end().
    QList<T> values() const { return m_hash.keys(); }    ///< The elements.
    QList<T> toList() const { return values(); }         ///< The same as values().
    iterator find(const T &value) const { return iterator(m_hash.find(value).link); } ///< Or end().
    bool contains(const T &value) const { return m_hash.contains(value); } ///< Whether it is in.
    bool contains(const QSet &other) const {
        return (other - *this).isEmpty();
    } ///< Whether all are.
    bool intersects(const QSet &other) const {
        return !(other & *this).isEmpty();
    } ///< Whether any is.

    /// Adds @p value, unless it is in already.
    iterator insert(const T &value) { return iterator(m_hash.insert(value, true).link); }
    /// Removes @p value. Returns whether it was in.
    bool remove(const T &value) { return m_hash.remove(value) > 0; }
    /// Removes the element at @p position, and returns the one after it.
    iterator erase(iterator position) {
        return iterator(m_hash.erase(m_hash.find(*position)).link);
    }
    void clear() { m_hash.clear(); } ///< Removes every element.
    void reserve(int) {}             ///< A hint, which is ignored.
    /// Adds the elements of @p other.
    QSet &unite(const QSet &other) {
        m_hash.insert(other.m_hash);
        return *this;
    }
    QSet &intersect(const QSet &other) { return keep(other, true); } ///< Keeps what @p other has.
    QSet &subtract(const QSet &other) { return keep(other, false); } ///< Drops what @p other has.

    QSet &operator<<(const T &value) { return unite({value}); }                  ///< Inserts.
    QSet &operator+=(const T &value) { return *this << value; }                  ///< Inserts.
    QSet &operator+=(const QSet &other) { return unite(other); }                 ///< Unites.
    QSet &operator|=(const QSet &other) { return unite(other); }                 ///< Unites.
    QSet &operator&=(const QSet &other) { return intersect(other); }             ///< Intersects.
    QSet &operator-=(const QSet &other) { return subtract(other); }              ///< Subtracts.
    QSet operator+(const QSet &other) const { return *this | other; }            ///< The union.
    QSet operator|(const QSet &other) const { return QSet(*this).unite(other); } ///< The union.
    QSet operator&(const QSet &other) const {
        return QSet(*this).intersect(other);
    } ///< What both have.
    QSet operator-(const QSet &other) const {
        return QSet(*this).subtract(other);
    }                                                                           ///< The difference.
    bool operator==(const QSet &other) const { return m_hash == other.m_hash; } ///< Same elements.
    bool operator!=(const QSet &other) const { return m_hash != other.m_hash; } ///< The opposite.

private:
    QSet &keep(const QSet &other, bool ifContained) {
        for (auto element = begin(); element != end();)
            element = other.contains(*element) == ifContained ? element + 1 : erase(element);
        return *this;
    }

    QHash<T, bool> m_hash;
};

/// Walks over a copy of a QSet.
template <typename T>
using QSetIterator = QtPrivate::JavaIterator<const QSet<T>>;
/// Walks over a QSet, and can remove from it.
template <typename T>
using QMutableSetIterator = QtPrivate::JavaIterator<QSet<T> &>;

/// @cond
template <typename T>
struct QMetaTypeId<QSet<T>> : QtPrivate::ContainerTypeId<QSet<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QSet"); }
};
template <typename T>
inline constexpr bool QtPrivate::hasEquality<QSet<T>> = true;
/// @endcond
