/// @file
/// The state that contains all the others, and runs them.
/// Include as: <QStateMachine>
#pragma once

#include "statemachine/qstate.h"
#include "support/qset.h"

#include <deque>
#include <map>
#include <memory>
#include <vector>

class QHistoryState;

/// Runs a chart of nested states. It needs an event loop, and is used from its own thread; the
/// signals that drive it may come from any.
class QStateMachine : public QState {
    Q_OBJECT
    Q_PROPERTY(QString errorString READ errorString)
    Q_PROPERTY(bool running READ isRunning WRITE setRunning NOTIFY runningChanged)

public:
    /// The record of one emit, as QSignalTransition::eventTest() gets it.
    class SignalEvent : public QEvent {
    public:
        /// Records that @p sender emitted the method at @p signalIndex with @p arguments.
        SignalEvent(QObject *sender, int signalIndex, const QList<QVariant> &arguments)
            : QEvent(StateMachineSignal), m_sender(sender), m_livingSender(sender),
              m_signalIndex(signalIndex), m_arguments(arguments) {}

        /// Returns the object that emitted the signal. It may have been destroyed since.
        QObject *sender() const { return m_sender; }
        /// Returns the signal's method index.
        int signalIndex() const { return m_signalIndex; }
        /// Returns copies of the signal's arguments.
        QList<QVariant> arguments() const { return m_arguments; }

    private:
        friend class QSignalTransition;
        friend class QtPrivate::SignalTap;

        QObject *m_sender;
        QPointer<QObject> m_livingSender;
        QPointer<QtPrivate::SignalTap> m_tap;
        int m_signalIndex;
        QList<QVariant> m_arguments;
    };

    /// Creates a machine without states, owned by @p parent.
    explicit QStateMachine(QObject *parent = nullptr);

    /// Takes ownership of @p state, as a top-level state.
    void addState(QAbstractState *state);

    /// Whether the machine has started, and has neither stopped nor finished since.
    bool isRunning() const { return m_phase == Phase::Running; }

    /// Takes ownership of @p event and offers it to the transitions, from the event loop.
    void postEvent(QEvent *event);

public Q_SLOTS:
    /// Has the event loop start the machine in its initial state.
    void start();
    /// Has the event loop stop the machine. Its states are not exited.
    void stop();
    /// Calls start() or stop().
    void setRunning(bool running) { running ? start() : stop(); }

Q_SIGNALS:
    /// Emitted when the initial state has been entered.
    void started(QPrivateSignal);
    /// Emitted when the machine has stopped without reaching a final state.
    void stopped(QPrivateSignal);
    /// Emitted when isRunning() has changed to @p running.
    void runningChanged(bool running);

private:
    friend class QState;
    friend class QSignalTransition;
    friend class QtPrivate::SignalTap;

    enum class Phase { Idle, Starting, Running };
    using EventQueue = std::deque<std::unique_ptr<QEvent>>;
    using TapKey = std::pair<const QObject *, int>; // a sender and the index of its signal

    void listenFor(QAbstractTransition *transition);
    void handleSignal(std::unique_ptr<QEvent> event);

    void begin();
    void processLater();
    void processAsScheduled();
    void process();
    bool step();
    void end();

    bool offer(QEvent *event);
    void take(QAbstractTransition *transition, QEvent *event);
    void leaveStatesInside(const QState *domain, QEvent *event);
    void enterDownTo(QAbstractState *target, const QState *domain, QEvent *event);
    void enterInitialStates(QAbstractState *state, QEvent *event);
    void enterState(QAbstractState *state, QEvent *event);
    bool hasFinished() const;

    /// One for each signal, however many transitions wait for it, so that an emit is one event.
    std::map<TapKey, QPointer<QtPrivate::SignalTap>> m_taps;
    Phase m_phase = Phase::Idle;
    bool m_isProcessing = false;
    bool m_isProcessingScheduled = false;
    bool m_isStopRequested = false;
    /// The active states: the machine itself, its active child, and so on inwards.
    std::vector<QPointer<QAbstractState>> m_activeStates;
    EventQueue m_signalEvents;
    EventQueue m_postedEvents;

// Errors, history, delayed events, configuration() and removeState():
#include "statemachine/qstatemachine_rest.inc"
};
