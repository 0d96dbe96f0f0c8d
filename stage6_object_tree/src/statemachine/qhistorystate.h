/// @file
/// A way back into a state, to where it was left.
/// Include as: <QHistoryState>
#pragma once

#include "statemachine/qstate.h"

/// Stands for the child that its parent state was in when that was last left. The machine enters
/// that child in its place, so a history state is never active itself.
class QHistoryState : public QAbstractState {
    Q_OBJECT
    Q_PROPERTY(QAbstractState *defaultState READ defaultState WRITE setDefaultState NOTIFY
                   defaultStateChanged)
    Q_PROPERTY(
        HistoryType historyType READ historyType WRITE setHistoryType NOTIFY historyTypeChanged)

public:
    /// How much is remembered.
    enum HistoryType {
        ShallowHistory, ///< The parent's active child, which then starts afresh.
        DeepHistory     ///< The innermost active state.
    };
    Q_ENUM(HistoryType)

    /// Creates a shallow history of @p parent, which owns it.
    explicit QHistoryState(QState *parent = nullptr) : QAbstractState(parent) {}
    /// Creates a history of @p type of @p parent, which owns it.
    explicit QHistoryState(HistoryType type, QState *parent = nullptr)
        : QAbstractState(parent), m_type(type) {}

    /// Returns the state that is entered while there is nothing to remember, or null.
    QAbstractState *defaultState() const { return m_defaultState; }
    /// Chooses that @p state, which must have the same parent as this one.
    void setDefaultState(QAbstractState *state);
    /// Returns how much is remembered.
    HistoryType historyType() const { return m_type; }
    /// Chooses how much is remembered.
    void setHistoryType(HistoryType type);

Q_SIGNALS:
    /// Emitted when it has been given another default state.
    void defaultStateChanged(QPrivateSignal);
    /// Emitted when it has been given another type.
    void historyTypeChanged(QPrivateSignal);

protected:
    /// Is never called.
    void onEntry(QEvent *) override {}
    /// Is never called.
    void onExit(QEvent *) override {}

private:
    friend class QStateMachine;

    HistoryType m_type = ShallowHistory;
    QPointer<QAbstractState> m_defaultState;
    QPointer<QAbstractState> m_rememberedState;
};
