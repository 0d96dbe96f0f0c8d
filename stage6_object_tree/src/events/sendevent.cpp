// The path of one event: sendEvent(), notify(), the application's filters, the receiver's filters,
// and at last the receiver's event().

#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "inspect/eventtrace_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

bool hasFilters(const QObject *object) {
    const ExtraData *extra = QObjectPrivate::get(object)->extra();
    return extra && !extra->eventFilters.isEmpty();
}

//! [run-filters]
// Offers the event to the filters of `owner`, newest first. Returns whether it is to go no further.
bool runFilters(QObject *owner, const char *kind, QObject *receiver, QEvent *event) {
    // A filter may delete anything and change the list, so nothing is remembered but an index.
    const QPointer<QObject> survivor(receiver);
    const bool wasAlive = !survivor.isNull();
    const QObjectPrivate *d = QObjectPrivate::get(owner);
    for (int index = 0; index < d->extra()->eventFilters.size(); ++index) {
        QObject *filter = d->extra()->eventFilters.at(index);
        if (!filter)
            continue;
        if (QObjectPrivate::get(filter)->threadData != d->threadData)
            qWarning("QCoreApplication: %s event filter cannot be in a different thread.", kind);
        else if (filter->eventFilter(receiver, event) || (wasAlive && !survivor))
            return true;
    }
    return false;
}
//! [run-filters]

} // namespace

//! [send-event]
bool QCoreApplication::sendEvent(QObject *receiver, QEvent *event) {
    QCoreApplication *application = instance();
    if (!application)
        return false;
    const trace::Step step([&] { return trace::sending(receiver, event); });
    const LevelScope handler(QThreadData::current()->scopeLevel);
    return application->notify(receiver, event);
}

bool QCoreApplication::notify(QObject *receiver, QEvent *event) {
    if (!receiver) {
        qWarning("QCoreApplication::notify: Unexpected null receiver");
        return true;
    }
    const bool isInMainThread =
        QObjectPrivate::get(receiver)->threadData == QObjectPrivate::get(this)->threadData;
    if (isInMainThread && hasFilters(this) && runFilters(this, "Application", receiver, event))
        return true;
    if (receiver != this && hasFilters(receiver) && runFilters(receiver, "Object", receiver, event))
        return true;
    trace::tell(&EventObserver::delivering);
    return receiver->event(event);
}
//! [send-event]
