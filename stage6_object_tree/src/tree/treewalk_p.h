/// @file
/// Visiting a tree without recursion, so that no depth can overflow the stack.
#pragma once

#include "tree/childlist_p.h"

#include <vector>

namespace miniqt {

//! [tree-walk]
/// Yields a root and its descendants, each before its children. The tree must not change meanwhile.
class TreeWalk {
public:
    /// Starts at @p root.
    explicit TreeWalk(const QObject *root) : m_root(const_cast<QObject *>(root)) {}

    /// Returns the next object, or null after the last, in amortised constant time.
    QObject *next() {
        if (m_root)
            return m_current = std::exchange(m_root, nullptr);
        if (m_current) {
            if (const QObjectList &children = childrenOf(m_current); !children.isEmpty())
                m_levels.push_back({children.begin(), children.end()});
        }
        while (!m_levels.empty() && m_levels.back().next == m_levels.back().end)
            m_levels.pop_back();
        return m_current = m_levels.empty() ? nullptr : *m_levels.back().next++;
    }

    /// Returns how far below the root the last object was.
    int depth() const { return static_cast<int>(m_levels.size()); }

private:
    struct Siblings {
        QObjectList::const_iterator next;
        QObjectList::const_iterator end;
    };
    QObject *m_root; // null once it has been returned
    QObject *m_current = nullptr;
    std::vector<Siblings> m_levels; // what is left at each level above the current object
};
//! [tree-walk]

/// Returns @p root and its descendants, each before its children.
inline std::vector<QObject *> subtreeOf(const QObject *root) {
    std::vector<QObject *> objects;
    for (TreeWalk walk(root); QObject *object = walk.next();)
        objects.push_back(object);
    return objects;
}

} // namespace miniqt
