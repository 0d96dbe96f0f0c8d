/// @file
/// Iterators in the style of Java: `while (i.hasNext()) use(i.next());`
/// Include as: <QListIterator> <QMutableListIterator> <QVectorIterator> <QMutableVectorIterator>
#pragma once

#include "support/qlist.h"

namespace QtPrivate {

/// Stands between two items of a container, and jumps over them. @p Held is a const container, for
/// a walk over a copy, or a reference, for one that may change the original.
template <typename Held, bool HasKeys = false>
class JavaIterator {
    Q_DISABLE_COPY_MOVE(JavaIterator)
    using Position = decltype(std::declval<Held &>().begin());

public:
    /// Stands before the first of @p items.
    JavaIterator(Held &items) : m_items(items) {}

    void toFront() { m_next = m_items.begin(); }                    ///< Goes before the first item.
    void toBack() { m_next = m_items.end(); }                       ///< Goes behind the last item.
    bool hasNext() const { return m_next != m_items.end(); }        ///< Whether an item is ahead.
    bool hasPrevious() const { return m_next != m_items.begin(); }  ///< Whether one is behind.
    decltype(auto) next() { return item(m_jumped = m_next++); }     ///< Jumps over the item ahead.
    decltype(auto) previous() { return item(m_jumped = --m_next); } ///< Jumps back over an item.
    decltype(auto) peekNext() const { return item(m_next); }        ///< The item ahead.
    decltype(auto) peekPrevious() const { return item(std::prev(m_next)); } ///< The item behind.
    auto &key() const { return m_jumped.key(); } ///< The key of the item last jumped over.
    auto &value() const { return *m_jumped; }    ///< The value of the item last jumped over.

    /// Jumps forward over the next item that has @p wanted. Returns whether there was one.
    bool findNext(const std::decay_t<decltype(*Position())> &wanted) {
        while (hasNext()) {
            next();
            if (value() == wanted)
                return true;
        }
        return false;
    }
    /// Overwrites the item last jumped over.
    void setValue(const std::decay_t<decltype(*Position())> &value) { *m_jumped = value; }
    /// Removes the item last jumped over, unless that is done already.
    void remove() {
        if (m_jumped != Position())
            m_next = m_items.erase(std::exchange(m_jumped, Position()));
    }

private:
    static decltype(auto) item(Position position) {
        if constexpr (HasKeys)
            return position;
        else
            return *position;
    }

    Held m_items;
    Position m_next = m_items.begin();
    Position m_jumped{};
};

} // namespace QtPrivate

/// Walks over a copy of a QList.
template <typename T>
using QListIterator = QtPrivate::JavaIterator<const QList<T>>;
/// Walks over a QList, and can change it.
template <typename T>
using QMutableListIterator = QtPrivate::JavaIterator<QList<T> &>;
/// The same as QListIterator.
template <typename T>
using QVectorIterator = QListIterator<T>;
/// The same as QMutableListIterator.
template <typename T>
using QMutableVectorIterator = QMutableListIterator<T>;
