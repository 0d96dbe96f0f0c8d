#include "tree/childlist_p.h"

#include "object/qobject_p.h"

#include <algorithm>

namespace miniqt {

// Renumbering visits every child, so a short search is cheaper.
constexpr int LongestChildSearch = 256;

const QObjectList &childrenOf(const QObject *parent) {
    static const QObjectList none;
    const auto &children = QObjectPrivate::get(parent)->children;
    return children ? children->list() : none;
}

void ChildList::append(QObject *child) {
    QObjectPrivate::get(child)->indexInParent = m_firstIndex + storage().slotCount();
    m_children.append(child);
}

//! [remove-child]
void ChildList::remove(QObject *child) {
    if (const int slot = slotOf(child); slot >= 0)
        take(slot);
}

QObject *ChildList::take(int slot) {
    QObject *child = storage().firstSlot()[slot];
    QObjectPrivate::get(child)->indexInParent = m_firstIndex - 1; // before the first: not listed
    m_firstIndex += storage().leaveGap(slot);
    return child;
}

// A child is in the slot that it remembers or, if gaps have been closed since, an earlier one.
int ChildList::slotOf(const QObject *child) {
    const auto remembered =
        static_cast<int>(QObjectPrivate::get(child)->indexInParent - m_firstIndex);
    const int start = std::min(remembered, storage().slotCount() - 1);
    int slot = start;
    while (slot >= 0 && storage().firstSlot()[slot] != child)
        --slot;
    if (start - slot > LongestChildSearch)
        renumber();
    return slot;
}
//! [remove-child]

void ChildList::renumber() {
    for (int slot = 0; slot < storage().slotCount(); ++slot) {
        if (const QObject *child = storage().firstSlot()[slot])
            QObjectPrivate::get(child)->indexInParent = m_firstIndex + slot;
    }
}

} // namespace miniqt
