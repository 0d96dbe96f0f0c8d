/// @file
/// The transition that a signal takes.
/// Include as: <QSignalTransition>
#pragma once

#include "meta/qmetaobject.h"
#include "statemachine/qabstracttransition.h"

namespace QtPrivate {
class SignalTap;
}

/// A transition that is taken when an object emits a signal.
///
/// To add a guard, override eventTest(): call this class's first, then cast the event to
/// QStateMachine::SignalEvent and look at its arguments.
class QSignalTransition : public QAbstractTransition {
    Q_OBJECT
    Q_PROPERTY(
        QObject *senderObject READ senderObject WRITE setSenderObject NOTIFY senderObjectChanged)
    Q_PROPERTY(QByteArray signal READ signal WRITE setSignal NOTIFY signalChanged)

public:
    /// Creates a transition out of @p sourceState that has no sender or signal yet.
    QSignalTransition(QState *sourceState = nullptr) : QAbstractTransition(sourceState) {}
    /// Creates a transition out of @p sourceState for @p signal, a SIGNAL() of @p sender.
    QSignalTransition(const QObject *sender, const char *signal, QState *sourceState = nullptr);

    /// Creates a transition out of @p sourceState for @p signal, a member of @p sender.
    template <typename Signal, typename = std::enable_if_t<std::is_member_pointer_v<Signal>>>
    QSignalTransition(const QObject *sender, Signal signal, QState *sourceState = nullptr)
        : QSignalTransition(sender, QMetaMethod::fromSignal(signal).methodSignature().constData(),
                            sourceState) {}
    /// Stops listening to the signal.
    ~QSignalTransition() override;

    /// Returns the object whose signal takes this transition, or null once it is gone.
    QObject *senderObject() const { return m_sender; }
    /// Returns the signal as it was given.
    QByteArray signal() const { return m_signal; }
    /// Makes it wait for the signal of another @p sender.
    void setSenderObject(const QObject *sender);
    /// Makes it wait for another @p signal, a SIGNAL().
    void setSignal(const QByteArray &signal);

Q_SIGNALS:
    /// Emitted when it has been given another sender.
    void senderObjectChanged(QPrivateSignal);
    /// Emitted when it has been given another signal.
    void signalChanged(QPrivateSignal);

protected:
    /// Whether @p event is a QStateMachine::SignalEvent for this sender and signal.
    bool eventTest(QEvent *event) override;
    /// Does nothing.
    void onTransition(QEvent *) override {}

private:
    friend class QState;
    friend class QStateMachine;

    void listenAfresh();
    void stopListening();

    QPointer<QObject> m_sender;
    QByteArray m_signal;
    int m_signalIndex = -1; ///< A method index, or -1 if the sender has no such signal.
    QPointer<QtPrivate::SignalTap> m_tap; ///< Set while a machine listens for it.
};
