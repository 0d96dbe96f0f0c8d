#include "tree/childlist_p.h"

#include "object/qobject_p.h"

namespace miniqt {

// Up to this length gaps are closed at once: it costs little, and even a reference to the list that
// was taken earlier never shows one.
constexpr int ShortChildList = 64;

void ChildList::append(QObject *child) {
    QObjectPrivate::get(child)->indexInParent = m_firstIndex + m_children.size();
    m_children.append(child);
}

//! [remove-child]
void ChildList::remove(QObject *child) {
    const unsigned position = QObjectPrivate::get(child)->indexInParent - m_firstIndex;
    if (position >= static_cast<unsigned>(m_children.size()) || m_children[position] != child)
        return;
    m_children[position] = nullptr;
    ++m_gapCount;
    dropGapsAtTheEnds();
    if (m_children.size() <= ShortChildList || m_gapCount > m_children.size() / 2)
        closeGaps();
}
//! [remove-child]

QObject *ChildList::takeFirst() {
    if (isEmpty())
        return nullptr;
    QObject *child = m_children.first();
    remove(child);
    return child;
}

const QObjectList &ChildList::list() {
    closeGaps();
    return m_children;
}

void ChildList::dropGapsAtTheEnds() {
    for (; !isEmpty() && !m_children.first(); --m_gapCount, ++m_firstIndex)
        m_children.removeFirst();
    for (; !isEmpty() && !m_children.last(); --m_gapCount)
        m_children.removeLast();
}

void ChildList::closeGaps() {
    if (m_gapCount == 0)
        return;
    m_children.removeAll(nullptr);
    m_gapCount = 0;
    unsigned index = m_firstIndex;
    for (QObject *child : m_children)
        QObjectPrivate::get(child)->indexInParent = index++;
}

} // namespace miniqt
