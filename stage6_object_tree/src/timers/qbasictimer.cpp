#include "timers/qbasictimer.h"

#include "ground/threaddata_p.h"
#include "object/qobject_p.h"
#include "tree/qpointer.h"

static bool isTimedByThisThread(const QObject *object) {
    return QObjectPrivate::get(object)->threadData.load()->isCurrent();
}

QBasicTimer::~QBasicTimer() {
    stop();
    delete m_object;
}

void QBasicTimer::start(int msec, Qt::TimerType type, QObject *object) {
    if (msec < 0) {
        qWarning("QBasicTimer::start: Timers cannot have negative timeouts");
    } else if (!QThreadData::current()->hasEventLoop) {
        qWarning("QBasicTimer::start: QBasicTimer can only be used with threads started with "
                 "QThread");
    } else if (object && !isTimedByThisThread(object)) {
        qWarning("QBasicTimer::start: Timers cannot be started from another thread");
    } else {
        stop();
        delete std::exchange(m_object, new QPointer<QObject>(object));
        m_id = object ? object->startTimer(msec, type) : 0;
    }
}

void QBasicTimer::stop() {
    QObject *object = isActive() ? m_object->data() : nullptr; // a dead one has killed its timers
    if (object && isTimedByThisThread(object)) {
        object->killTimer(m_id);
    } else if (object && QThreadData::current()->hasEventLoop) {
        qWarning("QBasicTimer::stop: Failed. Possibly trying to stop from a different thread");
        return;
    }
    m_id = 0;
}
