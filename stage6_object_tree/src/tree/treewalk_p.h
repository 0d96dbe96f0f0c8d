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
    explicit TreeWalk(const QObject *root) : m_pending{{const_cast<QObject *>(root), 0}} {}

    /// Returns the next object, or null after the last.
    QObject *next() {
        if (m_pending.empty())
            return nullptr;
        m_current = m_pending.back();
        m_pending.pop_back();
        const QObjectList &children = childrenOf(m_current.object);
        for (auto child = children.rbegin(); child != children.rend(); ++child)
            m_pending.push_back({*child, m_current.depth + 1});
        return m_current.object;
    }

    /// Returns how far below the root the last object was.
    int depth() const { return m_current.depth; }

private:
    struct Visit {
        QObject *object;
        int depth;
    };
    std::vector<Visit> m_pending; // the next is at the back
    Visit m_current{};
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
