// A timer is no more than a time at which the loop sends an event.
#include "qthreaddata_p.h"

using Clock = QTimerInfo::Clock;

int QObject::startTimer(int milliseconds) {
    static int lastId = 0;
    const std::chrono::milliseconds interval(milliseconds);
    const std::lock_guard lock(postEventLock);
    d_func()->threadData->timers[++lastId] = {this, interval, Clock::now() + interval};
    return lastId;
}

void QObject::killTimer(int id) {
    const std::lock_guard lock(postEventLock);
    d_func()->threadData->timers.erase(id);
}

std::map<int, QTimerInfo> QThreadData::takeTimers(QObject *object) {
    std::map<int, QTimerInfo> taken;
    for (auto next = timers.begin(); next != timers.end();) {
        if (const auto timer = next++; timer->second.object == object)
            taken.insert(timers.extract(timer));
    }
    return taken;
}

void QThreadData::activateTimers() {
    std::unique_lock lock(postEventLock);
    const Clock::time_point now = Clock::now();
    std::multimap<Clock::time_point, int> earliestFirst;
    for (const auto &[id, timer] : timers)
        earliestFirst.emplace(timer.timeout, id);

    // A handler may start and kill any timer, so each is looked up anew, before and after.
    for (const auto &[timeout, id] : earliestFirst) {
        if (!timers.count(id) || timers[id].timeout > now)
            continue;
        QObject *object = timers[id].object;
        timers[id].timeout = Clock::time_point::max();
        lock.unlock();
        QTimerEvent event(id);
        QCoreApplication::sendEvent(object, &event);
        lock.lock();
        if (timers.count(id))
            timers[id].timeout = now + timers[id].interval;
    }
}
