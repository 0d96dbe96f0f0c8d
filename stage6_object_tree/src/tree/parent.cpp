// Parents and children. A parent owns its children, and a child that dies first tells its parent.

#include "events/qcoreapplication.h"
#include "ground/objectlock_p.h"
#include "object/qobject_p.h"
#include "tree/treewalk_p.h"

namespace {

//! [cycle-check]
bool wouldMakeCycle(const QObject *child, const QObject *newParent) {
    // If the new parent is n levels below the child, the child has n descendants or more. So the
    // walk up can stop as soon as a walk down, in step with it, runs out.
    miniqt::TreeWalk subtree(child);
    for (const QObject *above = newParent; above && subtree.next(); above = above->parent()) {
        if (above == child)
            return true;
    }
    return false;
}
//! [cycle-check]

void tellParent(QObject *parent, QEvent::Type type, QObject *child) {
    if (QObjectPrivate::get(parent)->isDeletingChildren)
        return;
    QChildEvent event(type, child);
    QCoreApplication::sendEvent(parent, &event);
}

} // namespace

const QObjectList &QObject::children() const {
    // Even an empty list is the object's own, so that a reference to it shows later children. Any
    // number of threads may ask at once, so that of a leaf is made under a lock.
    if (!d_func()->hasHadChildren || !d_ptr->children) {
        const std::lock_guard lock(miniqt::signalSlotLock(this));
        if (!d_ptr->children)
            d_ptr->children = std::make_unique<miniqt::ChildList>();
    }
    return d_ptr->children->list();
}

//! [set-parent]
void QObject::setParent(QObject *parent) {
    Q_D(QObject);
    if (parent == d->parent)
        return;
    if (wouldMakeCycle(this, parent)) {
        qWarning("QObject::setParent: Cannot set parent, %s",
                 parent == this ? "an object cannot be its own parent"
                                : "new parent is a descendant of the object");
        return;
    }
    if (parent && parent->d_func()->threadData != d->threadData) {
        d->setParent_helper(nullptr);
        qWarning("QObject::setParent: Cannot set parent, new parent is in a different thread");
        return;
    }
    if (parent)
        parent->d_func()->hasHadChildren = true;
    d->setParent_helper(parent);
}
//! [set-parent]

//! [set-parent-helper]
void QObjectPrivate::setParent_helper(QObject *newParent) {
    Q_Q(QObject);
    if (QObject *oldParent = parent) {
        get(oldParent)->children->remove(q);
        tellParent(oldParent, QEvent::ChildRemoved, q);
        if (parent) // the handler may have put the object on a list again
            get(parent)->children->remove(q);
    }
    parent = newParent;
    if (newParent) {
        auto &siblings = get(newParent)->children;
        if (!siblings)
            siblings = std::make_unique<miniqt::ChildList>();
        siblings->append(q);
        tellParent(newParent, QEvent::ChildAdded, q);
    }
}
//! [set-parent-helper]

//! [delete-children]
void QObjectPrivate::deleteChildren() {
    if (!children)
        return;
    isDeletingChildren = true;
    // A child's destructor may delete, add or take away siblings, so no iterator would survive.
    while (QObject *child = children->takeFirst())
        delete child;
}
//! [delete-children]
