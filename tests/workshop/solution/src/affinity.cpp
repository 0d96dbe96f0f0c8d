// The thread in which an object lives: the one whose loop delivers its events.
#include "qthread.h"
#include "qthreaddata_p.h"

QThread *QObject::thread() const {
    const std::lock_guard lock(postEventLock);
    return d_func()->threadData->thread;
}

bool QThreadData::isCurrentFor(const QObject *object) {
    return object->thread() == QThread::currentThread();
}

void QObject::moveToThread(QThread *thread) {
    if (parent())
        return qWarning("QObject::moveToThread: Cannot move objects with a parent");
    if (!QThreadData::isCurrentFor(this))
        return qWarning("QObject::moveToThread: Current thread is not the object's thread");
    // One hold of the lock for the whole tree, so the target never sees half of it.
    const std::lock_guard lock(postEventLock);
    d_func()->setThreadData_helper(thread->m_data);
    thread->m_data->woken.notify_one();
}

void QObjectPrivate::setThreadData_helper(const std::shared_ptr<QThreadData> &target) {
    for (QPostEvent &posted : threadData->takePostedEvents(q_ptr))
        target->postEventList.push_back({q_ptr, std::move(posted.event), posted.serial, 0});
    for (const auto &[id, timer] : threadData->takeTimers(q_ptr))
        target->timers[id] = {q_ptr, timer.interval, QTimerInfo::Clock::now() + timer.interval};
    threadData = target;
    for (QObject *child : children)
        get(child)->setThreadData_helper(target);
}
