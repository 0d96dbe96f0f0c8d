/// @file
/// The ordinary state.
/// Include as: <QState>
#pragma once

#include "statemachine/qsignaltransition.h"

#include <vector>

/// A state that can have transitions, set properties, and contain other states, of which one at a
/// time is active. Its transitions apply to all the states that it contains.
class QState : public QAbstractState {
    Q_OBJECT
    Q_PROPERTY(QAbstractState *initialState READ initialState WRITE setInitialState NOTIFY
                   initialStateChanged)

public:
    /// Creates a state nested in @p parent, which owns it.
    explicit QState(QState *parent = nullptr) : QAbstractState(parent) {}

    /// Returns the child state that is entered along with this one, or null.
    QAbstractState *initialState() const { return m_initialState; }
    /// Chooses the child @p state that is entered along with this one.
    void setInitialState(QAbstractState *state);

    /// Takes ownership of @p transition, or warns and leaves it with the caller.
    void addTransition(QAbstractTransition *transition);
    /// Adds a transition to @p target that is taken at once. Warns and returns null on failure.
    QAbstractTransition *addTransition(QAbstractState *target);
    /// Adds a transition to @p target for @p signal, a SIGNAL() of @p sender. Warns and returns
    /// null on failure.
    QSignalTransition *addTransition(const QObject *sender, const char *signal,
                                     QAbstractState *target);
    /// Like the above, with @p signal as a pointer to a member of @p sender.
    template <typename Signal, typename = std::enable_if_t<std::is_member_pointer_v<Signal>>>
    QSignalTransition *addTransition(const QObject *sender, Signal signal, QAbstractState *target) {
        const QByteArray signature = QMetaMethod::fromSignal(signal).methodSignature();
        return addTransition(sender, signature.constData(), target);
    }

    /// Gives @p transition back to the caller.
    void removeTransition(QAbstractTransition *transition);
    /// Returns the transitions out of this state, in the order in which they are tried.
    QList<QAbstractTransition *> transitions() const;

    /// Has the property @p name of @p object set to @p value whenever this state is entered.
    void assignProperty(QObject *object, const char *name, const QVariant &value);

    /// Notices a transition that arrives by QObject::setParent().
    bool event(QEvent *event) override;

Q_SIGNALS:
    /// Emitted when a QFinalState that is a child of this state has been entered.
    void finished(QPrivateSignal);
    /// Emitted after entered(): what assignProperty() asked for has been done.
    void propertiesAssigned(QPrivateSignal);
    /// Emitted when it has been given another initial state.
    void initialStateChanged(QPrivateSignal);

protected:
    /// Does nothing.
    void onEntry(QEvent *) override {}
    /// Does nothing.
    void onExit(QEvent *) override {}

private:
    friend class QAbstractTransition;
    friend class QStateMachine;

    struct Assignment {
        QPointer<QObject> object;
        QByteArray name;
        QVariant value;
    };

    bool canLeadTo(const QAbstractState *target) const;
    void assignProperties() const;
    QList<QAbstractTransition *> currentTransitions();

    QPointer<QAbstractState> m_initialState;
    std::vector<Assignment> m_assignments;
    /// The children that are transitions, so that an event does not look at every child state.
    /// Some may have left since.
    QList<QPointer<QAbstractTransition>> m_transitions;
    bool m_hasNewTransitions = true;
};
