// The loop: wait for work, do it, and see whether to stop.
#include "qeventloop.h"

#include "qthreaddata_p.h"

#include <algorithm>

int QEventLoop::exec() {
    const auto data = QThreadData::current();
    ++data->level;
    m_exit = false;
    while (!m_exit && !data->quitNow) {
        data->waitForWork();
        QCoreApplication::processEvents();
    }
    --data->level;
    return m_exit ? m_returnCode : data->returnCode;
}

void QEventLoop::exit(int returnCode) {
    // Taken first: once the flag is set, the loop's own thread may destroy this object.
    const auto data = QObjectPrivate::get(this)->threadData;
    m_returnCode = returnCode;
    m_exit = true;
    data->wakeUp();
}

void QCoreApplication::processEvents() {
    QThreadData::current()->sendPostedEvents();
    QThreadData::current()->activateTimers();
}

int QCoreApplication::exec() {
    const auto data = QThreadData::current();
    data->quitNow = false;
    const int returnCode = QEventLoop().exec();
    data->quitNow = false;
    data->sendDeferredDeletes();
    return returnCode;
}

void QCoreApplication::exit(int returnCode) {
    if (self)
        QObjectPrivate::get(self)->threadData->exit(returnCode);
}

void QThreadData::exit(int code) {
    returnCode = code;
    quitNow = true;
    wakeUp();
}

void QThreadData::waitForWork() {
    std::unique_lock lock(postEventLock);
    auto deadline = QTimerInfo::Clock::now() + std::chrono::hours(1);
    for (const auto &[id, timer] : timers)
        deadline = std::min(deadline, timer.timeout);
    const auto isDue = [this](const QPostEvent &posted) { return mayDeliver(posted); };
    // Waking for nothing does no harm: the loop comes back here.
    if (!isInterrupted && std::none_of(postEventList.begin(), postEventList.end(), isDue))
        woken.wait_until(lock, deadline);
    isInterrupted = false;
}

void QThreadData::wakeUp() {
    const std::lock_guard lock(postEventLock);
    isInterrupted = true;
    woken.notify_one();
}
