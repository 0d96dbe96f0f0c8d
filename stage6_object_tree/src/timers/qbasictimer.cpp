#include "timers/qbasictimer.h"

#include "ground/threaddata_p.h"
#include "object/qobject_p.h"

static const QObject *objectOfTimer(QThreadData &thread, int id) {
    const std::lock_guard lock(thread.postEventList.mutex);
    return thread.timers.objectOf(id);
}

void QBasicTimer::start(int msec, Qt::TimerType type, QObject *object) {
    if (msec < 0) {
        qWarning("QBasicTimer::start: Timers cannot have negative timeouts");
    } else if (!QThreadData::current()->hasEventLoop) {
        qWarning("QBasicTimer::start: QBasicTimer can only be used with threads started with "
                 "QThread");
    } else if (object && !QObjectPrivate::get(object)->threadData.load()->isCurrent()) {
        qWarning("QBasicTimer::start: Timers cannot be started from another thread");
    } else {
        stop();
        m_object = object;
        m_id = object ? object->startTimer(msec, type) : 0;
    }
}

void QBasicTimer::stop() {
    if (!isActive())
        return;
    QThreadData &thread = *QThreadData::current();
    if (objectOfTimer(thread, m_id) == m_object) {
        m_object->killTimer(m_id);
    } else if (thread.hasEventLoop) {
        qWarning("QBasicTimer::stop: Failed. Possibly trying to stop from a different thread");
        return;
    }
    m_id = 0;
}
