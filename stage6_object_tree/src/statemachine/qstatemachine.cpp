// Starting, stopping, and the queues of events. What one event does to the states is in
// qstatemachine_transitions.cpp.
//
// Each event is handled to completion before the next: a signal emitted in the middle of a
// transition only joins a queue.
#include "statemachine/qstatemachine.h"

#include "statemachine/signaltap_p.h"

#include <utility>

namespace {

/// Keeps a flag raised for the length of a scope, even if a slot throws.
class RaisedFlag {
public:
    explicit RaisedFlag(bool &flag) : m_flag(flag) { m_flag = true; }
    ~RaisedFlag() { m_flag = false; }
    Q_DISABLE_COPY_MOVE(RaisedFlag)

private:
    bool &m_flag;
};

} // namespace

QStateMachine::QStateMachine(QObject *parent) {
    setParent(parent);
}

void QStateMachine::addState(QAbstractState *state) {
    if (!state)
        qWarning("QStateMachine::addState: cannot add null state");
    else if (state->machine() == this)
        qWarning("QStateMachine::addState: state has already been added to this machine");
    else
        state->setParent(this);
}

void QStateMachine::start() {
    if (!initialState()) {
        qWarning("QStateMachine::start: No initial state set for machine. Refusing to start.");
    } else if (m_phase == Phase::Running) {
        qWarning("QStateMachine::start(): already running");
    } else if (m_phase == Phase::Idle) {
        m_phase = Phase::Starting;
        QMetaObject::invokeMethod(this, &QStateMachine::begin, Qt::QueuedConnection);
    }
}

void QStateMachine::stop() {
    if (m_phase == Phase::Idle)
        return;
    m_isStopRequested = true;
    processLater();
}

void QStateMachine::postEvent(QEvent *event) {
    std::unique_ptr<QEvent> owned(event);
    if (m_phase == Phase::Idle) {
        qWarning("QStateMachine::postEvent: cannot post event when the state machine is not "
                 "running");
    } else if (!event) {
        qWarning("QStateMachine::postEvent: cannot post null event");
    } else {
        m_postedEvents.push_back(std::move(owned));
        processLater();
    }
}

void QStateMachine::listenFor(QAbstractTransition *transition) {
    auto *wanted = qobject_cast<QSignalTransition *>(transition);
    if (!isRunning() || !wanted || !wanted->m_sender || wanted->m_signal.isEmpty())
        return;
    if (wanted->m_tap && wanted->m_tap->parent() == this)
        return;
    if (wanted->m_signalIndex < 0) {
        const char *signal = wanted->m_signal.constData();
        qWarning("QSignalTransition: no such signal: %s::%s",
                 wanted->m_sender->metaObject()->className(),
                 *signal == '0' + QSIGNAL_CODE ? signal + 1 : signal);
        return;
    }
    wanted->stopListening();
    QPointer<QtPrivate::SignalTap> &tap = m_taps[{wanted->m_sender, wanted->m_signalIndex}];
    if (!tap || !tap->hasSender())
        tap = new QtPrivate::SignalTap(this, wanted->m_sender, wanted->m_signalIndex);
    tap->ref();
    wanted->m_tap = tap;
}

void QStateMachine::handleSignal(std::unique_ptr<QEvent> event) {
    if (!isRunning())
        return;
    m_signalEvents.push_back(std::move(event));
    process();
}

void QStateMachine::begin() {
    for (QAbstractState *leftOver : std::exchange(m_activeStates, {})) {
        if (leftOver)
            leftOver->setActive(false);
    }
    clearHistory();
    m_phase = Phase::Running;
    m_isProcessingScheduled = false; // in case that call was dropped with its event
    {
        const RaisedFlag processing(m_isProcessing);
        QEvent noEvent(QEvent::None);
        m_activeStates.emplace_back(this);
        for (QAbstractTransition *transition : currentTransitions())
            listenFor(transition);
        enterInitialStates(this, &noEvent);
        emit started(QPrivateSignal());
        emit runningChanged(true);
    }
    process();
}

void QStateMachine::processLater() {
    if (!std::exchange(m_isProcessingScheduled, true))
        QMetaObject::invokeMethod(this, &QStateMachine::processAsScheduled, Qt::QueuedConnection);
}

void QStateMachine::processAsScheduled() {
    m_isProcessingScheduled = false;
    process();
}

//! [run-to-completion]
void QStateMachine::process() {
    if (!isRunning() || m_isProcessing)
        return;
    {
        const RaisedFlag processing(m_isProcessing);
        while (!m_isStopRequested && !hasFinished()) {
            if (!step())
                return;
        }
    }
    end();
}

// Does the most urgent thing. Returns false if there is nothing to do.
bool QStateMachine::step() {
    QEvent noEvent(QEvent::None);
    if (offer(&noEvent))
        return true;
    EventQueue &queue = m_signalEvents.empty() ? m_postedEvents : m_signalEvents;
    if (queue.empty())
        return false;
    const std::unique_ptr<QEvent> event = std::move(queue.front());
    queue.pop_front();
    offer(event.get());
    return true;
}
//! [run-to-completion]

void QStateMachine::end() {
    m_phase = Phase::Idle;
    m_isStopRequested = false;
    m_signalEvents.clear();
    m_postedEvents.clear();
    cancelDelayedEvents();
    for (const auto &[key, tap] : std::exchange(m_taps, {}))
        delete tap.data();
    if (hasFinished())
        emit finished(QState::QPrivateSignal());
    else
        emit stopped(QPrivateSignal());
    emit runningChanged(false);
}
