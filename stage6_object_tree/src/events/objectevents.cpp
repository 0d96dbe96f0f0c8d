// The receiving end: how an object handles events, and who may watch them.

#include "events/qcoreapplication.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"
#include "queued/qmetacallevent_p.h"

//! [object-event]
bool QObject::event(QEvent *event) {
    switch (event->type()) {
    case QEvent::Timer:
        timerEvent(static_cast<QTimerEvent *>(event));
        return true;
    case QEvent::ChildAdded:
    case QEvent::ChildPolished:
    case QEvent::ChildRemoved:
        childEvent(static_cast<QChildEvent *>(event));
        return true;
    case QEvent::DeferredDelete:
        delete this;
        return true;
    case QEvent::MetaCall:
        static_cast<QAbstractMetaCallEvent *>(event)->placeMetaCall(this);
        return true;
    case QEvent::ThreadChange:
        return true;
    default:
        if (event->type() < QEvent::User)
            return false;
        customEvent(event);
        return true;
    }
}
//! [object-event]

void QObject::timerEvent(QTimerEvent *) {}

void QObject::childEvent(QChildEvent *) {}

void QObject::customEvent(QEvent *) {}

bool QObject::eventFilter(QObject *, QEvent *) {
    return false;
}

void QObject::deleteLater() {
    QCoreApplication::postEvent(this, new QEvent(QEvent::DeferredDelete));
}

//! [install-filter]
void QObject::installEventFilter(QObject *filter) {
    Q_D(QObject);
    if (!filter)
        return;
    if (filter->d_func()->threadData != d->threadData) {
        qWarning("QObject::installEventFilter(): Cannot filter events for objects in a different "
                 "thread.");
        return;
    }
    QList<QPointer<QObject>> &filters = d->ensureExtra().eventFilters;
    filters.removeAll(nullptr);
    filters.removeAll(filter);
    filters.prepend(filter);
}

void QObject::removeEventFilter(QObject *filter) {
    Q_D(QObject);
    if (!d->extra())
        return;
    // Cleared and not erased, because an event may be halfway down the list.
    for (QPointer<QObject> &installed : d->extra()->eventFilters) {
        if (installed == filter)
            installed.clear();
    }
}
//! [install-filter]
