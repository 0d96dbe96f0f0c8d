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
int levelOfDeleteLater(const QThreadData &thread) {
    if (!thread.isCurrent())
        return 0;
    const bool isInLoopButNoHandler = thread.loopLevel > 0 && thread.scopeLevel == 0;
    return thread.loopLevel + (isInLoopButNoHandler ? 1 : thread.scopeLevel);
}

bool mayDeleteNow(const QThreadData &thread, int deleteLevel, bool isAskedFor) {
    const int level = thread.loopLevel + thread.scopeLevel;
    const bool callerHasReturned = level < deleteLevel;
    const bool cameFromOutsideAnyLoop = deleteLevel == 0 && level > 0;
    return callerHasReturned || cameFromOutsideAnyLoop || (isAskedFor && level == deleteLevel);
}
//! [delete-levels]

// Returns whether `event` would only repeat one that is waiting.
bool compressEvent(const QPostEventList &list, const QObject *receiver, const QEvent &event) {
    if (event.type() == QEvent::DeferredDelete)
        return QObjectPrivate::get(receiver)->deleteLaterCalled;
    return event.type() == QEvent::Quit && list.contains(receiver, QEvent::Quit);
}

bool isSelected(const QPostEvent &posted, const QObject *receiver, int type) {
    return posted.event && (!receiver || posted.receiver == receiver)
           && (!type || posted.event->type() == type);
}

// By value, so that the event is also deleted before the caller locks again.
void sendAndDelete(QObject *receiver, std::unique_ptr<QEvent> event) {
    trace::tell(&EventObserver::takingEvent, event.get());
    QCoreApplication::sendEvent(receiver, event.get());
}

} // namespace

//! [post-event]
void miniqt::postLocked(QObject *receiver, std::unique_ptr<QEvent> &event, int priority) {
    QThreadData &thread = *QObjectPrivate::get(receiver)->threadData;
    const int level = event->type() == QEvent::DeferredDelete ? levelOfDeleteLater(thread) : 0;

    const std::lock_guard lock(thread.postEventList.mutex);
    if (compressEvent(thread.postEventList, receiver, *event))
        return;
    trace::note([&] { return trace::posting(receiver, event.get(), priority); });
    thread.postEventList.addEvent({receiver, std::move(event), priority, level});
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
bool miniqt::sendPostedEvents(QThreadData &thread, QObject *receiver, int type) {
    QPostEventList &list = thread.postEventList;
    std::unique_lock lock(list.mutex);
    list.closeBatch(); // or a handler that posts could keep this loop going for ever

    // A pass that wants every event shares its place with the passes nested in it.
    const bool wantsAll = !receiver && !type;
    int ownOffset = list.startOffset;
    int &next = wantsAll ? list.startOffset : ownOffset;
    if (wantsAll)
        thread.canWait = true;

    bool sentAny = false;
    while (next < list.insertionOffset) {
        const int index = next++;
        const QPostEvent &posted = list.at(index);
        if (!isSelected(posted, receiver, type))
            continue;
        if (posted.event->type() == QEvent::DeferredDelete
            && !mayDeleteNow(thread, posted.deleteLevel, type == QEvent::DeferredDelete)) {
            if (wantsAll)
                list.repost(index);
            continue;
        }
        QObject *target = posted.receiver;
        std::unique_ptr<QEvent> event = list.take(index);
        const unsigned generation = list.generation;
        lock.unlock();
        sendAndDelete(target, std::move(event));
        lock.lock();
        sentAny = true;
        if (list.generation != generation)
            next = list.startOffset;
    }
    list.removeGaps();
    return sentAny;
}
//! [deliver-posted]

void QCoreApplication::sendPostedEvents(QObject *receiver, int type) {
    QThreadData &thread = *QThreadData::current();
    if (receiver && QObjectPrivate::get(receiver)->threadData != &thread) {
        qWarning("QCoreApplication::sendPostedEvents: Cannot send posted events for objects in "
                 "another thread");
    } else if (!receiver || QObjectPrivate::get(receiver)->postedEvents > 0) {
        miniqt::sendPostedEvents(thread, receiver, type);
    }
}

void QCoreApplication::removePostedEvents(QObject *receiver, int type) {
    if (receiver && QObjectPrivate::get(receiver)->postedEvents == 0)
        return;
    std::vector<std::unique_ptr<QEvent>> removed; // declared first, so deleted after the unlocks
    QThreadData *current = receiver ? nullptr : QThreadData::current();
    const std::lock_guard staysInItsThread(signalSlotLock(receiver));
    QThreadData &thread = receiver ? *QObjectPrivate::get(receiver)->threadData : *current;
    QPostEventList &list = thread.postEventList;
    const std::lock_guard lock(list.mutex);
    for (const int index : list.indexesFor(receiver)) {
        if (isSelected(list.at(index), receiver, type)) {
            trace::tell(&EventObserver::droppingEvent, list.at(index).event.get());
            removed.push_back(list.take(index));
        }
    }
    list.removeGaps();
}
