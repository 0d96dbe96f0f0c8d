/// @file
/// What all states have in common, and the simplest of them.
///
/// This folder is the capstone: it uses only what any user of the library could. The object tree
/// is the state chart, signals become events, properties are the outputs, and the event loop runs
/// it. Read qstatemachine.cpp last.
/// Include as: <QAbstractState> <QFinalState>
#pragma once

#include "ground/qevent.h"
#include "object/qobject.h"

class QState;
class QStateMachine;

/// A state of a QStateMachine. Its place in the chart is its place in the object tree.
class QAbstractState : public QObject {
    Q_OBJECT
    Q_PROPERTY(bool active READ active NOTIFY activeChanged)

public:
    /// Returns the state that this one is nested in, or null.
    QState *parentState() const;
    /// Returns the machine that this state is part of, or null.
    QStateMachine *machine() const;
    /// Whether the machine is in this state, or in one nested in it.
    bool active() const { return m_active; }

Q_SIGNALS:
    /// Emitted after onEntry(), just before active() becomes true.
    void entered(QPrivateSignal);
    /// Emitted after onExit(), once active() is false.
    void exited(QPrivateSignal);
    /// Emitted when active() has changed to @p active.
    void activeChanged(bool active);

protected:
    /// Creates a state nested in @p parent, which owns it.
    explicit QAbstractState(QState *parent = nullptr);

    /// Called when @p event makes the machine enter this state.
    virtual void onEntry(QEvent *event) = 0;
    /// Called when @p event makes the machine leave this state.
    virtual void onExit(QEvent *event) = 0;

private:
    friend class QStateMachine;

    void enter(QEvent *event);
    void leave(QEvent *event);
    void setActive(bool active);

    bool m_active = false;
};

/// A state whose entry means that its parent state has finished its work.
class QFinalState : public QAbstractState {
    Q_OBJECT

public:
    /// Creates a final state of @p parent, which owns it.
    explicit QFinalState(QState *parent = nullptr) : QAbstractState(parent) {}

protected:
    /// Does nothing.
    void onEntry(QEvent *) override {}
    /// Does nothing.
    void onExit(QEvent *) override {}
};
