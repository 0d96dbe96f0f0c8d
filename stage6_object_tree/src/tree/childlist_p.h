/// @file
/// An object's children, in order, any of which can leave in amortised constant time.
///
/// Each child remembers its index, so nothing is searched. Closing the gap that it leaves would
/// still move half the list, so in a long list the gap stays as a null until someone looks at the
/// list, or half of it is gaps; one pass then closes them all.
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
    QObject *takeFirst();

    /// Returns whether there is no child.
    bool isEmpty() const { return m_children.isEmpty(); }
    /// Returns the children, with no gaps.
    const QObjectList &list();

private:
    void dropGapsAtTheEnds();
    void closeGaps();

    QObjectList m_children;    // neither end is ever a gap
    unsigned m_firstIndex = 0; // the indexInParent of element 0, so that it can leave unnoticed
    int m_gapCount = 0;
};

} // namespace miniqt
