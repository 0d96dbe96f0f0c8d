#include "statemachine/qabstractstate.h"

#include "statemachine/qstatemachine.h"

QAbstractState::QAbstractState(QState *parent) : QObject(parent) {}

QState *QAbstractState::parentState() const {
    return qobject_cast<QState *>(parent());
}

QStateMachine *QAbstractState::machine() const {
    for (QState *ancestor = parentState(); ancestor; ancestor = ancestor->parentState()) {
        if (auto *machine = qobject_cast<QStateMachine *>(ancestor))
            return machine;
    }
    return nullptr;
}

void QAbstractState::enter(QEvent *event) {
    onEntry(event);
    emit entered(QPrivateSignal());
    setActive(true);
}

void QAbstractState::leave(QEvent *event) {
    onExit(event);
    setActive(false);
    emit exited(QPrivateSignal());
}

void QAbstractState::setActive(bool active) {
    if (m_active == active)
        return;
    m_active = active;
    emit activeChanged(active);
}
