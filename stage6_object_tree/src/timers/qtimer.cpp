#include "timers/qtimer.h"

#include "events/objecttimers_p.h"

//! [timer]
void QTimer::start() {
    stop();
    m_id = startTimer(m_interval, m_type);
}

void QTimer::stop() {
    if (isActive())
        killTimer(std::exchange(m_id, Inactive));
}

void QTimer::timerEvent(QTimerEvent *event) {
    if (event->timerId() != m_id)
        return;
    if (m_isSingleShot)
        stop(); // first, because a slot may start the timer again or delete it
    emit timeout(QPrivateSignal());
}
//! [timer]

void QTimer::start(int msec) {
    m_interval = msec;
    start();
}

void QTimer::setInterval(Interval interval) {
    m_interval = interval.milliseconds;
    if (isActive())
        start();
}

int QTimer::remainingTime() const {
    return isActive() ? miniqt::remainingTime(this, m_id) : -1;
}
