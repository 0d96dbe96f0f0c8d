// The way of one event: through the filters, to event(), to a handler.
#include "qcoreapplication.h"
#include "qmetacallevent_p.h"
#include "qobject_p.h"

/// Returns whether a filter has stopped the event.
static bool sendThroughObjectEventFilters(QObject *receiver, QEvent *event) {
    const QList<QPointer<QObject>> &installed = QObjectPrivate::get(receiver)->eventFilters;
    // We walk a copy, since a filter may install, remove or delete filters.
    for (const QPointer<QObject> &filter : QList<QPointer<QObject>>(installed)) {
        if (filter && installed.contains(filter) && filter->eventFilter(receiver, event))
            return true;
    }
    return false;
}

bool QCoreApplication::sendEvent(QObject *receiver, QEvent *event) {
    ++QThreadData::current()->level;
    const bool result = sendThroughObjectEventFilters(receiver, event) || receiver->event(event);
    --QThreadData::current()->level;
    return result;
}

void QObject::installEventFilter(QObject *filter) {
    removeEventFilter(filter);
    d_func()->eventFilters.prepend(filter);
}

void QObject::removeEventFilter(QObject *filter) {
    d_func()->eventFilters.removeAll(filter);
    d_func()->eventFilters.removeAll(nullptr); // Those that have died.
}

bool QObject::event(QEvent *event) {
    const QEvent::Type type = event->type();
    if (type >= QEvent::User)
        customEvent(event);
    else if (type == QEvent::ChildAdded || type == QEvent::ChildRemoved)
        childEvent(static_cast<QChildEvent *>(event));
    else if (type == QEvent::DeferredDelete)
        delete this;
    else if (type == QEvent::MetaCall)
        static_cast<QMetaCallEvent *>(event)->placeMetaCall(this);
    else if (type == QEvent::Timer)
        timerEvent(static_cast<QTimerEvent *>(event));
    else
        return false;
    return true;
}
