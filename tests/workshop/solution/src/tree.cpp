// Parents and children.
#include "qcoreapplication.h"
#include "qobject_p.h"

static void tellParent(QObject *parent, QEvent::Type what, QObject *child) {
    QChildEvent event(what, child);
    if (!QObjectPrivate::get(parent)->wasDeleted)
        QCoreApplication::sendEvent(parent, &event);
}

void QObject::setParent(QObject *parent) {
    Q_D(QObject);
    if (parent == d->parent)
        return;
    if (QObject *former = std::exchange(d->parent, nullptr)) {
        former->d_ptr->children.removeOne(this);
        tellParent(former, QEvent::ChildRemoved, this);
    }
    if (parent && parent->thread() != thread())
        return qWarning(
            "QObject::setParent: Cannot set parent, new parent is in a different thread");
    if (parent) {
        d->parent = parent;
        parent->d_ptr->children.append(this);
        tellParent(parent, QEvent::ChildAdded, this);
    }
}
