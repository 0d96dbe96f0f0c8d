// startTimer() and killTimer(). A timer belongs to the thread that its object lives in.

#include "events/objecttimers_p.h"

#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "inspect/eventobserver_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

// Ids are unique across threads, so that a timer keeps its id when its object moves.
class TimerIds {
public:
    static TimerIds &instance() {
        static auto *const ids = new TimerIds; // never destroyed: a static object may have timers
        return *ids;
    }

    int acquire() {
        const std::lock_guard lock(m_mutex);
        return m_released.isEmpty() ? ++m_highest : m_released.takeLast();
    }

    void release(int id) {
        const std::lock_guard lock(m_mutex);
        m_released.append(id);
    }

private:
    std::mutex m_mutex;
    QList<int> m_released;
    int m_highest = 0;
};

// Puts a timer back on the schedule after its event, even if the handler throws.
struct RescheduleAtEnd {
    QThreadData &thread;
    QTimerInfo timer;

    ~RescheduleAtEnd() {
        const std::lock_guard lock(thread.postEventList.mutex);
        thread.timers.reschedule(timer);
    }
};

void fire(QThreadData &thread, const QTimerInfo &timer) {
    const RescheduleAtEnd reschedule{thread, timer};
    QTimerEvent event(timer.id);
    QCoreApplication::sendEvent(timer.obj, &event);
}

void removeTimer(QThreadData &thread, int id) {
    trace::tell(&EventObserver::killingTimer, id);
    {
        const std::lock_guard lock(thread.postEventList.mutex);
        thread.timers.unregisterTimer(id);
    }
    TimerIds::instance().release(id);
}

bool canStartTimer(const QThreadData &thread, int interval) {
    if (interval < 0)
        qWarning("QObject::startTimer: Timers cannot have negative intervals");
    else if (!thread.hasEventLoop)
        qWarning("QObject::startTimer: Timers can only be used with threads started with QThread");
    else if (!thread.isCurrent())
        qWarning("QObject::startTimer: Timers cannot be started from another thread");
    else
        return true;
    return false;
}

} // namespace

//! [start-timer]
int QObject::startTimer(int interval, Qt::TimerType) {
    Q_D(QObject);
    QThreadData &thread = *d->threadData;
    if (!canStartTimer(thread, interval))
        return 0;
    const int id = TimerIds::instance().acquire();
    d->ensureExtra().runningTimers.insert(id);
    const std::lock_guard lock(thread.postEventList.mutex);
    trace::tell(&EventObserver::startingTimer, this, id, interval);
    thread.timers.registerTimer(id, std::chrono::milliseconds(interval), this);
    return id;
}
//! [start-timer]

void QObject::killTimer(int id) {
    Q_D(QObject);
    QThreadData &thread = *d->threadData;
    if (!thread.isCurrent()) {
        qWarning("QObject::killTimer: Timers cannot be stopped from another thread");
    } else if (d->extra() && d->extra()->runningTimers.erase(id) > 0) {
        removeTimer(thread, id);
    } else if (id != 0) {
        qWarning("QObject::killTimer(): Error: timer id %d is not valid for object %p (%s, %s), "
                 "timer has not been killed",
                 id, static_cast<void *>(this), metaObject()->className(),
                 qPrintable(objectName()));
    }
}

//! [fire-timers]
bool miniqt::activateTimers(QThreadData &thread) {
    std::unique_lock lock(thread.postEventList.mutex);
    if (!thread.timers.nextDeadline())
        return false;
    // Both are fixed beforehand, so each timer fires at most once, even with an interval of zero.
    const Clock::time_point now = Clock::now();
    const std::uint64_t mark = thread.timers.mark();

    bool firedAny = false;
    while (const std::optional<QTimerInfo> timer = thread.timers.takeDue(now, mark)) {
        lock.unlock();
        fire(thread, *timer);
        lock.lock();
        firedAny = true;
    }
    return firedAny;
}
//! [fire-timers]

int miniqt::remainingTime(const QObject *object, int id) {
    QThreadData &thread = *QObjectPrivate::get(object)->threadData;
    const std::lock_guard lock(thread.postEventList.mutex);
    const std::optional<Clock::time_point> deadline = thread.timers.deadlineOf(id);
    if (!deadline)
        return -1;
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(*deadline - Clock::now());
    return std::max(0, static_cast<int>(left.count()));
}

void miniqt::killAllTimers(QObject *object) {
    const QObjectPrivate *d = QObjectPrivate::get(object);
    if (!d->extra() || d->extra()->runningTimers.empty())
        return;
    QThreadData &thread = *d->threadData;
    if (!thread.isCurrent())
        qWarning("QObject::~QObject: Timers cannot be stopped from another thread");
    for (const int id : std::exchange(d->extra()->runningTimers, {}))
        removeTimer(thread, id);
}
