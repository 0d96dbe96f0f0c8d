#include "statemachine/qabstracttransition.h"

#include "statemachine/qstatemachine.h"

QAbstractTransition::QAbstractTransition(QState *sourceState) : QObject(sourceState) {
    if (sourceState) // its ChildAdded came when this was no more than a QObject
        sourceState->m_hasNewTransitions = true;
}

QState *QAbstractTransition::sourceState() const {
    return qobject_cast<QState *>(parent());
}

QStateMachine *QAbstractTransition::machine() const {
    QState *source = sourceState();
    if (auto *machine = qobject_cast<QStateMachine *>(source))
        return machine;
    return source ? source->machine() : nullptr;
}

void QAbstractTransition::setTargetState(QAbstractState *target) {
    if (std::exchange(m_target, target) != target)
        emit targetStateChanged(QPrivateSignal());
}

void QAbstractTransition::trigger(QEvent *event) {
    onTransition(event);
    emit triggered(QPrivateSignal());
}
