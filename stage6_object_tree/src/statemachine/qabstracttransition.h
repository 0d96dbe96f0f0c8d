/// @file
/// An arrow of the state chart.
/// Include as: <QAbstractTransition>
#pragma once

#include "statemachine/qabstractstate.h"
#include "tree/qpointer.h"

/// A transition out of the state that is its parent. A subclass decides which events take it.
class QAbstractTransition : public QObject {
    Q_OBJECT
    Q_PROPERTY(QState *sourceState READ sourceState)
    Q_PROPERTY(
        QAbstractState *targetState READ targetState WRITE setTargetState NOTIFY targetStateChanged)

public:
    /// Creates a transition out of @p sourceState, which owns it.
    explicit QAbstractTransition(QState *sourceState = nullptr);

    /// Returns the state that this transition leaves, or null.
    QState *sourceState() const;
    /// Returns the machine that the source state is part of, or null.
    QStateMachine *machine() const;

    /// Returns the state that this transition leads to, or null.
    QAbstractState *targetState() const { return m_target; }
    /// Makes it lead to @p target. Without one it is still triggered, but changes no state.
    void setTargetState(QAbstractState *target);

Q_SIGNALS:
    /// Emitted after onTransition().
    void triggered(QPrivateSignal);
    /// Emitted when it has been given another target.
    void targetStateChanged(QPrivateSignal);

protected:
    /// Whether @p event takes this transition. Before each real event the machine offers one of
    /// type QEvent::None, for transitions that need no cause.
    virtual bool eventTest(QEvent *event) = 0;
    /// Called when @p event takes this transition, between leaving states and entering them.
    virtual void onTransition(QEvent *event) = 0;

private:
    friend class QStateMachine;

    void trigger(QEvent *event);

    QPointer<QAbstractState> m_target;
};
