// Posting: an event waits in the queue of its receiver's thread until that thread asks for it.

#include "events/postevent_p.h"

#include "events/qcoreapplication.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "inspect/eventtrace_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

//! [delete-levels]
// deleteLater() promises that the object outlives the code that called it. That code is still on
// the stack while it runs a nested loop or processEvents(), so the event notes how deep it was.
int levelOfDeleteLater(const ThreadData &thread) {
    if (!thread.isCurrent())
        return 0;
    const bool isInLoopButNoHandler = thread.loopLevel > 0 && thread.scopeLevel == 0;
    return thread.loopLevel + (isInLoopButNoHandler ? 1 : thread.scopeLevel);
}

bool mayDeleteNow(const ThreadData &thread, int deleteLevel, bool isAskedFor) {
    const int level = thread.loopLevel + thread.scopeLevel;
    const bool callerHasReturned = level < deleteLevel;
    const bool cameFromOutsideAnyLoop = deleteLevel == 0 && level > 0;
    return callerHasReturned || cameFromOutsideAnyLoop || (isAskedFor && level == deleteLevel);
}
//! [delete-levels]

bool repeatsWaitingEvent(const QObject *receiver, const QEvent &event) {
    const QObjectPrivate *d = QObjectPrivate::get(receiver);
    if (event.type() == QEvent::DeferredDelete)
        return d->deleteLaterCalled;
    if (event.type() != QEvent::Quit)
        return false;
    const PostedEvent *waiting = d->postedEvents;
    while (waiting && waiting->event->type() != QEvent::Quit)
        waiting = waiting->older;
    return waiting != nullptr;
}

bool isSelected(const PostedEvent &posted, const QObject *receiver, int type) {
    return (!receiver || posted.receiver == receiver) && (!type || posted.event->type() == type);
}

// By value, so that the event is also deleted before the caller locks again.
void sendAndDelete(QObject *receiver, std::unique_ptr<QEvent> event) {
    QCoreApplication::sendEvent(receiver, event.get());
}

} // namespace

//! [post-event]
void miniqt::postLocked(QObject *receiver, std::unique_ptr<QEvent> &event, int priority) {
    ThreadData &thread = *QObjectPrivate::get(receiver)->threadData;
    const int level = event->type() == QEvent::DeferredDelete ? levelOfDeleteLater(thread) : 0;
    trace::note([&] { return trace::posting(event.get(), thread); });

    const std::lock_guard lock(thread.mutex);
    if (repeatsWaitingEvent(receiver, *event))
        return;
    thread.queue.add(receiver, std::move(event), priority, level);
    thread.announceNewEvents();
}

void QCoreApplication::postEvent(QObject *receiver, QEvent *event, int priority) {
    std::unique_ptr<QEvent> owned(event);
    if (!receiver || !event) {
        qWarning("QCoreApplication::postEvent: Unexpected null %s", event ? "receiver" : "event");
        return;
    }
    const std::lock_guard lock(signalSlotLock(receiver));
    postLocked(receiver, owned, priority);
}
//! [post-event]

//! [deliver-posted]
bool miniqt::deliverPostedEvents(ThreadData &thread, QObject *receiver, int type) {
    const bool wantsAll = !receiver && !type;
    std::unique_lock lock(thread.mutex);
    thread.queue.closeBatch(); // or a handler that posts could keep this loop going for ever
    if (wantsAll)
        thread.hasNewEvents = false;

    bool deliveredAny = false;
    for (EventOrder cursor{}; PostedEvent *posted = thread.queue.advance(cursor);) {
        if (!isSelected(*posted, receiver, type))
            continue;
        if (posted->event->type() == QEvent::DeferredDelete
            && !mayDeleteNow(thread, posted->deleteLevel, type == QEvent::DeferredDelete)) {
            if (wantsAll)
                thread.queue.requeue(*posted, thread.queue);
            continue;
        }
        QObject *target = posted->receiver;
        std::unique_ptr<QEvent> event = thread.queue.take(*posted);
        lock.unlock();
        sendAndDelete(target, std::move(event));
        lock.lock();
        deliveredAny = true;
    }
    return deliveredAny;
}
//! [deliver-posted]

void QCoreApplication::sendPostedEvents(QObject *receiver, int type) {
    ThreadData &thread = *ThreadData::current();
    if (receiver && QObjectPrivate::get(receiver)->threadData != &thread) {
        qWarning("QCoreApplication::sendPostedEvents: Cannot send posted events for objects in "
                 "another thread");
    } else if (!receiver || QObjectPrivate::get(receiver)->postedEvents) {
        deliverPostedEvents(thread, receiver, type);
    }
}

void QCoreApplication::removePostedEvents(QObject *receiver, int type) {
    if (receiver && !QObjectPrivate::get(receiver)->postedEvents)
        return;
    std::vector<std::unique_ptr<QEvent>> removed; // declared first, so deleted after the unlocks
    ThreadData *current = receiver ? nullptr : ThreadData::current();
    const std::lock_guard staysInItsThread(signalSlotLock(receiver));
    ThreadData &thread = receiver ? *QObjectPrivate::get(receiver)->threadData : *current;
    const std::lock_guard lock(thread.mutex);
    for (PostedEvent *posted : thread.queue.eventsFor(receiver)) {
        if (isSelected(*posted, receiver, type))
            removed.push_back(thread.queue.take(*posted));
    }
}
