#include "statemachine/qstate.h"

#include "statemachine/qstatemachine.h"

#include <memory>

namespace {

class UnconditionalTransition : public QAbstractTransition {
protected:
    bool eventTest(QEvent *) override { return true; }
    void onTransition(QEvent *) override {}
};

bool checkTarget(const QAbstractState *target) {
    if (!target)
        qWarning("QState::addTransition: cannot add transition to null state");
    return target != nullptr;
}

/// Adds @p transition from @p source to @p target and returns it, or deletes it if it is refused.
template <typename Transition>
Transition *addNewTransition(QState *source, std::unique_ptr<Transition> transition,
                             QAbstractState *target) {
    transition->setTargetState(target);
    source->addTransition(transition.get());
    return transition->parent() ? transition.release() : nullptr;
}

} // namespace

void QState::setInitialState(QAbstractState *state) {
    if (state && state->parentState() != this) {
        qWarning("QState::setInitialState: state %p is not a child of this state (%p)",
                 static_cast<void *>(state), static_cast<void *>(this));
        return;
    }
    if (std::exchange(m_initialState, state) != state)
        emit initialStateChanged(QPrivateSignal());
}

void QState::addTransition(QAbstractTransition *transition) {
    if (!transition) {
        qWarning("QState::addTransition: cannot add null transition");
        return;
    }
    if (!canLeadTo(transition->targetState())) {
        qWarning("QState::addTransition: cannot add transition to a state in a different state "
                 "machine");
        return;
    }
    transition->setParent(this);
    m_hasNewTransitions = true; // even if a filter has kept the news from event()
    if (QStateMachine *owner = transition->machine())
        owner->listenFor(transition);
}

QAbstractTransition *QState::addTransition(QAbstractState *target) {
    if (!checkTarget(target))
        return nullptr;
    return addNewTransition(this, std::make_unique<UnconditionalTransition>(), target);
}

QSignalTransition *QState::addTransition(const QObject *sender, const char *signal,
                                         QAbstractState *target) {
    if (!sender || !signal) {
        qWarning("QState::addTransition: %s cannot be null", sender ? "signal" : "sender");
        return nullptr;
    }
    if (!checkTarget(target))
        return nullptr;
    auto transition = std::make_unique<QSignalTransition>(sender, signal);
    if (transition->m_signalIndex < 0) {
        qWarning("QState::addTransition: no such signal %s::%s", sender->metaObject()->className(),
                 *signal == '0' + QSIGNAL_CODE ? signal + 1 : signal);
        return nullptr;
    }
    return addNewTransition(this, std::move(transition), target);
}

// A chart may be put together before it is added to a machine, so only two machines can clash.
bool QState::canLeadTo(const QAbstractState *target) const {
    return !target || !machine() || !target->machine() || target->machine() == machine();
}

void QState::removeTransition(QAbstractTransition *transition) {
    if (!transition) {
        qWarning("QState::removeTransition: cannot remove null transition");
    } else if (transition->sourceState() != this) {
        qWarning("QState::removeTransition: transition %p's source state (%p) is different from "
                 "this state (%p)",
                 static_cast<void *>(transition), static_cast<void *>(transition->sourceState()),
                 static_cast<void *>(this));
    } else {
        if (auto *listener = qobject_cast<QSignalTransition *>(transition))
            listener->stopListening();
        transition->setParent(nullptr);
    }
}

QList<QAbstractTransition *> QState::transitions() const {
    if (m_hasNewTransitions)
        return findChildren<QAbstractTransition *>(QString(), Qt::FindDirectChildrenOnly);
    QList<QAbstractTransition *> found;
    for (QAbstractTransition *transition : m_transitions) {
        if (transition && transition->parent() == this)
            found.append(transition);
    }
    return found;
}

// Only the machine remembers the answer: several threads may be in a const function at once.
QList<QAbstractTransition *> QState::currentTransitions() {
    QList<QAbstractTransition *> found = transitions();
    if (std::exchange(m_hasNewTransitions, false))
        m_transitions = QList<QPointer<QAbstractTransition>>(found.begin(), found.end());
    return found;
}

bool QState::event(QEvent *event) {
    if (event->type() == QEvent::ChildAdded
        && qobject_cast<QAbstractTransition *>(static_cast<QChildEvent *>(event)->child()))
        m_hasNewTransitions = true;
    return QAbstractState::event(event);
}

//! [assign-property]
void QState::assignProperty(QObject *object, const char *name, const QVariant &value) {
    if (!object) {
        qWarning("QState::assignProperty: cannot assign property '%s' of null object", name);
        return;
    }
    for (Assignment &assignment : m_assignments) {
        if (assignment.object == object && assignment.name == name) {
            assignment.value = value;
            return;
        }
    }
    m_assignments.push_back({object, name, value});
}

void QState::assignProperties() const {
    const std::vector<Assignment> assignments = m_assignments; // A setter may add another.
    for (const Assignment &assignment : assignments) {
        if (assignment.object)
            assignment.object->setProperty(assignment.name.constData(), assignment.value);
    }
}
//! [assign-property]
