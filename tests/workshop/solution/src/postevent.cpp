// The queue of posted events.
#include "qthreaddata_p.h"

#include <algorithm>

static std::atomic<qint64> lastSerial = 0;

/// Each event leaves the list before it is sent, since its handler may change the list.
template <typename Predicate>
static void sendAll(std::list<QPostEvent> &list, Predicate isChosen) {
    while (true) {
        std::unique_lock lock(postEventLock);
        const auto found = std::find_if(list.begin(), list.end(), isChosen);
        if (found == list.end())
            return;
        const QPostEvent posted = std::move(*found);
        list.erase(found);
        lock.unlock();
        QCoreApplication::sendEvent(posted.receiver, posted.event.get());
    }
}

void QCoreApplication::postEvent(QObject *receiver, QEvent *event) {
    const auto caller = QThreadData::current();
    const std::lock_guard lock(postEventLock);
    QThreadData &data = *QObjectPrivate::get(receiver)->threadData;
    const int level = caller.get() == &data ? data.level : 0;
    data.postEventList.push_back({receiver, std::unique_ptr<QEvent>(event), ++lastSerial, level});
    data.woken.notify_one();
}

void QObject::deleteLater() {
    QCoreApplication::postEvent(this, new QEvent(QEvent::DeferredDelete));
}

bool QThreadData::mayDeliver(const QPostEvent &posted) const {
    // The handler that asked for a deletion may use the object until it returns. If no handler
    // asked, any loop will do.
    return posted.event->type() != QEvent::DeferredDelete || posted.level > level
           || (posted.level == 0 && level > 0);
}

void QThreadData::sendPostedEvents() {
    // What is posted from here on waits for the next turn, so that each turn comes to an end.
    const qint64 last = lastSerial;
    sendAll(postEventList, [&](const QPostEvent &e) { return e.serial <= last && mayDeliver(e); });
}

void QThreadData::sendDeferredDeletes() {
    sendAll(postEventList, [](auto &e) { return e.event->type() == QEvent::DeferredDelete; });
}

std::list<QPostEvent> QThreadData::takePostedEvents(QObject *receiver) {
    std::list<QPostEvent> taken;
    for (auto next = postEventList.begin(); next != postEventList.end();) {
        if (const auto posted = next++; posted->receiver == receiver)
            taken.splice(taken.end(), postEventList, posted);
    }
    return taken;
}

void QThreadData::forget(QObject *object) {
    // Declared before the lock, so destroyed after it: the destructor of an event may post another.
    std::list<QPostEvent> doomed;
    const std::lock_guard lock(postEventLock);
    doomed = takePostedEvents(object);
    takeTimers(object);
}
