/// @file
/// An object's children, in order, any of which can leave in amortised constant time.
///
/// Each child remembers its slot, so nothing is searched. Closing the gap that it leaves would
/// still move half the list, so the gap stays until someone looks at an element, or half of the
/// list is gaps; one pass then closes them all. support/qliststorage.h does that part.
#pragma once

#include "object/qobject.h"

namespace miniqt {

/// The list behind QObject::children().
class ChildList {
public:
    /// Adds @p child at the end.
    void append(QObject *child);
    /// Removes @p child, if takeFirst() has not done so already.
    void remove(QObject *child);
    /// Removes and returns the oldest child, or returns null if there is none.
    QObject *takeFirst() { return isEmpty() ? nullptr : take(0); }

    /// Returns whether there is no child.
    bool isEmpty() const { return m_children.isEmpty(); }
    /// Returns the children.
    const QObjectList &list() const { return m_children; }

private:
    QtPrivate::ListStorage<QObject *> &storage() {
        return QtPrivate::ListStorage<QObject *>::of(m_children);
    }
    QObject *take(int slot);
    int slotOf(const QObject *child);
    void renumber();

    QObjectList m_children;    // its first slot is never a gap
    unsigned m_firstIndex = 0; // the indexInParent of that slot, so that it can leave unnoticed
};

/// Returns the children of @p parent. Unlike QObject::children() it makes no list for a leaf, so
/// the result is good only until they next change.
const QObjectList &childrenOf(const QObject *parent);

} // namespace miniqt
