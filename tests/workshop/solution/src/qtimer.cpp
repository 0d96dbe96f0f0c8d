#include "qtimer.h"

#include "qcoreevent.h"

void QTimer::setInterval(int milliseconds) {
    m_interval = milliseconds;
    if (isActive())
        start();
}

void QTimer::start(int milliseconds) {
    stop();
    m_interval = milliseconds;
    m_id = startTimer(milliseconds);
}

void QTimer::stop() {
    killTimer(std::exchange(m_id, 0));
}

void QTimer::timerEvent(QTimerEvent *event) {
    if (event->timerId() != m_id)
        return;
    // Before the signal, since a slot may start the timer again, or delete it.
    if (m_isSingleShot)
        stop();
    emit timeout();
}

void QTimer::fireOnce(int milliseconds, const QObject *context) {
    connect(this, &QTimer::timeout, this, &QObject::deleteLater);
    setSingleShot(true);
    start(milliseconds);
    if (!context)
        return;
    const auto deleteNow = [this] { delete this; };
    connect(context, &QObject::destroyed, this, deleteNow, Qt::DirectConnection);
    moveToThread(context->thread());
}
