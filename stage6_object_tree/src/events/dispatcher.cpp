// One turn of an event loop, and how a thread sleeps between turns.

#include "events/objecttimers_p.h"
#include "events/postevent_p.h"
#include "events/qabstracteventdispatcher.h"
#include "ground/threaddata_p.h"
#include "inspect/eventobserver_p.h"
#include "meta/qmetamethod.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

// Only if someone listens, or these two signals would be most of every trace.
template <void (QAbstractEventDispatcher::*Signal)()>
void QAbstractEventDispatcher::announce(const QThreadData &thread) {
    static const QMetaMethod signal = QMetaMethod::fromSignal(Signal);
    QAbstractEventDispatcher *dispatcher = thread.eventDispatcher;
    if (dispatcher && dispatcher->isSignalConnected(signal))
        Q_EMIT(dispatcher->*Signal)();
}

static bool handleWhatIsDue(QThreadData &thread) {
    const bool sentAny = sendPostedEvents(thread);
    const bool firedAny = activateTimers(thread);
    return sentAny || firedAny;
}

//! [process-events]
bool QThreadData::processEvents(bool mayWait) {
    using Dispatcher = QAbstractEventDispatcher;
    Dispatcher::announce<&Dispatcher::awake>(*this);
    const bool handledAny = handleWhatIsDue(*this);
    if (handledAny || !mayWait)
        return handledAny;

    Dispatcher::announce<&Dispatcher::aboutToBlock>(*this);
    const bool isNeeded = sleepUntilNeeded();
    Dispatcher::announce<&Dispatcher::awake>(*this);
    return isNeeded && handleWhatIsDue(*this);
}

// Returns false if interrupted. The flags change only under the lock that the wait releases, so a
// wake-up cannot slip in between the test and the sleep.
bool QThreadData::sleepUntilNeeded() {
    std::unique_lock lock(postEventList.mutex);
    const auto isNeeded = [this] { return !canWait || m_isInterrupted; };
    if (const std::optional<Clock::time_point> deadline = timers.nextDeadline())
        m_wakeUp.wait_until(lock, *deadline, isNeeded);
    else
        m_wakeUp.wait(lock, isNeeded);
    return !std::exchange(m_isInterrupted, false);
}
//! [process-events]

void QThreadData::processEventsFor(std::chrono::milliseconds limit) {
    const Clock::time_point deadline = Clock::now() + limit;
    while (hasEventLoop && processEvents(false)) {
        if (Clock::now() > deadline)
            break;
    }
}

void QThreadData::ensureEventDispatcher() {
    hasEventLoop = true;
    if (!eventDispatcher)
        eventDispatcher = new QAbstractEventDispatcher;
}

void QThreadData::destroyEventDispatcher() {
    hasEventLoop = false;
    delete eventDispatcher.exchange(nullptr);
    const std::lock_guard lock(postEventList.mutex);
    trace::tell(&EventObserver::endingDispatcher, this);
    timers.clear();
    quitNow = false;
}

void QThreadData::handOver(QObject *object, QThreadData &target) {
    postEventList.moveEvents(object, target.postEventList);
    if (const ExtraData *extra = QObjectPrivate::get(object)->extra()) {
        for (const int id : extra->runningTimers) {
            if (const std::optional<QTimerInfo> timer = timers.unregisterTimer(id))
                target.timers.timerInsert(*timer);
        }
    }
}

bool QAbstractEventDispatcher::processEvents(QEventLoop::ProcessEventsFlags flags) {
    QThreadData &thread = *QObjectPrivate::get(this)->threadData;
    return thread.processEvents(flags.testFlag(QEventLoop::WaitForMoreEvents));
}

void QAbstractEventDispatcher::wakeUp() {
    QThreadData &thread = *QObjectPrivate::get(this)->threadData;
    const std::lock_guard lock(thread.postEventList.mutex);
    thread.interrupt();
}
