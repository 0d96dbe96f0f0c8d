/// @file
/// An object's children, in order, any of which can leave in amortised constant time.
///
/// Qt searches its list for the child and closes the gap, which makes deleting many children
/// quadratic. Here each child remembers its slot, and the gap stays until someone looks at an
/// element or half of the list is gaps. support/qliststorage.h then closes them all in one pass.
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

    // Slots are numbered backwards from the last, which closing the gaps does not move.
    QObjectList m_children; // neither its first slot nor its last is a gap
    int m_lastIndex = 0;    // the indexInParent of the last slot
    int m_searchSteps = 0;  // how far slotOf() has had to look since renumber()
};

/// Returns the children of @p parent. Unlike QObject::children() it makes no list for a leaf, so
/// the result is good only until they next change.
const QObjectList &childrenOf(const QObject *parent);

} // namespace miniqt
