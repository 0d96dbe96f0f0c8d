// The members that statemachine/qstatemachine_rest.inc declares.
#include "statemachine/qstatemachine.h"

void QStateMachine::fail(Error error, const QObject *culprit) {
    const QString reason =
        error == NoInitialStateError ? "Missing initial state in compound state"
        : error == NoDefaultStateInHistoryStateError
            ? "Missing default state in history state"
            : "No common ancestor for targets and source of transition from state";
    m_error = error;
    m_errorString = reason + " '" + culprit->objectName() + "'";
    qWarning("Unrecoverable error detected in running state machine: %s",
             qPrintable(m_errorString));
    m_isStopRequested = true;
}

void QStateMachine::clearError() {
    m_error = NoError;
    m_errorString.clear();
}

void QStateMachine::removeState(QAbstractState *state) {
    if (!state)
        qWarning("QStateMachine::removeState: cannot remove null state");
    else if (state->machine() != this)
        qWarning("QStateMachine::removeState: state %p's machine (%p) is different from this "
                 "machine (%p)",
                 static_cast<void *>(state), static_cast<void *>(state->machine()),
                 static_cast<void *>(this));
    else
        state->setParent(nullptr);
}

QSet<QAbstractState *> QStateMachine::configuration() const {
    QSet<QAbstractState *> states;
    for (QAbstractState *state : m_activeStates) {
        if (state && state != this)
            states.insert(state);
    }
    return states;
}

int QStateMachine::postDelayedEvent(QEvent *event, int delay) {
    std::unique_ptr<QEvent> owned(event);
    const char *refusal = !isRunning() ? "cannot post event when the state machine is not running"
                          : !event     ? "cannot post null event"
                          : delay < 0  ? "delay cannot be negative"
                                       : nullptr;
    if (refusal)
        qWarning("QStateMachine::postDelayedEvent: %s", refusal);
    const int id = refusal ? 0 : startTimer(delay);
    if (id == 0)
        return -1;
    m_delayedEvents[id] = std::move(owned);
    return id;
}

bool QStateMachine::cancelDelayedEvent(int id) {
    if (!isRunning())
        qWarning("QStateMachine::cancelDelayedEvent: the machine is not running");
    if (m_delayedEvents.erase(id) == 0)
        return false;
    killTimer(id);
    return true;
}

void QStateMachine::cancelDelayedEvents() {
    for (const auto &[id, event] : std::exchange(m_delayedEvents, {}))
        killTimer(id);
}

bool QStateMachine::event(QEvent *event) {
    const int id =
        event->type() == QEvent::Timer ? static_cast<QTimerEvent *>(event)->timerId() : 0;
    auto due = m_delayedEvents.extract(id);
    if (!due)
        return QState::event(event);
    killTimer(id);
    m_postedEvents.push_back(std::move(due.mapped()));
    process();
    return true;
}
