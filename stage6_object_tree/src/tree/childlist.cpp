#include "tree/childlist_p.h"

#include "inspect/eventobserver_p.h"
#include "object/qobject_p.h"

#include <algorithm>

namespace miniqt {

constexpr int NotListed = 0;
// Indexes only grow while children come and go. They start afresh long before they overflow.
constexpr int HighestChildIndex = 1 << 30;

const QObjectList &childrenOf(const QObject *parent) {
    static const QObjectList none;
    const QObjectPrivate *d = QObjectPrivate::get(parent);
    // Another reader may be making the list of a leaf, so that pointer is not even looked at.
    return d->hasHadChildren && d->children ? d->children->list() : none;
}

void ChildList::append(QObject *child) {
    if (m_lastIndex == HighestChildIndex)
        renumber();
    m_children.append(child);
    QObjectPrivate::get(child)->indexInParent = ++m_lastIndex;
    trace::tell(&EventObserver::addingChild, child);
}

//! [remove-child]
void ChildList::remove(QObject *child) {
    if (const int slot = slotOf(child); slot >= 0)
        take(slot);
}

QObject *ChildList::take(int slot) {
    QObject *child = storage().firstSlot()[slot];
    trace::tell(&EventObserver::takingChild, child);
    QObjectPrivate::get(child)->indexInParent = NotListed;
    m_lastIndex -= storage().leaveGap(slot);
    return child;
}

// A child is in the slot that it remembers or, if gaps have been closed since, a later one.
int ChildList::slotOf(const QObject *child) {
    const int index = QObjectPrivate::get(child)->indexInParent;
    if (index == NotListed)
        return -1;
    const int count = storage().slotCount();
    const int start = std::max(0, count - 1 - (m_lastIndex - index));
    int slot = start;
    while (slot < count && storage().firstSlot()[slot] != child)
        ++slot;

    // Renumbering visits every child, so it waits until the searches have cost as much.
    m_searchSteps += slot - start;
    if (m_searchSteps > count)
        renumber();
    return slot < count ? slot : -1;
}
//! [remove-child]

void ChildList::renumber() {
    m_lastIndex = storage().slotCount();
    m_searchSteps = 0;
    for (int slot = 0; slot < m_lastIndex; ++slot) {
        if (const QObject *child = storage().firstSlot()[slot])
            QObjectPrivate::get(child)->indexInParent = slot + 1;
    }
}

} // namespace miniqt
