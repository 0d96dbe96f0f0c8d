#include "poller.h"

Poller::Poller(QObject *parent) : QObject(parent), m_timer(this) {
    connect(&m_timer, &QTimer::timeout, this, &Poller::polled);
}

void Poller::start(int milliseconds) {
    m_timer.start(milliseconds);
}

void Poller::stop() {
    m_timer.stop();
}
