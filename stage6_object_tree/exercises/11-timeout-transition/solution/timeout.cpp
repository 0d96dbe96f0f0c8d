#include "timeout.h"

#include <QTimer>

//! [add-timeout]
QAbstractTransition *addTimeout(QState *source, int milliseconds, QAbstractState *target) {
    auto *timer = new QTimer;
    QAbstractTransition *transition = source->addTransition(timer, &QTimer::timeout, target);
    if (!transition) {
        delete timer;
        return nullptr;
    }
    timer->setParent(transition);
    timer->setSingleShot(true);
    timer->setInterval(milliseconds);

    // With the timer as its context, this connection ends when the transition is deleted.
    const auto follow = [timer](bool isActive) { isActive ? timer->start() : timer->stop(); };
    QObject::connect(source, &QAbstractState::activeChanged, timer, follow);
    follow(source->active());
    return transition;
}
//! [add-timeout]
