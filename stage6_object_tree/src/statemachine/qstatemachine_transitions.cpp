// What one event does to the active states.
#include "statemachine/qstatemachine.h"

#include "statemachine/qhistorystate.h"

#include <algorithm>

namespace {

bool stateContains(const QState *outer, const QAbstractState *inner) {
    for (const QState *ancestor = inner->parentState(); ancestor;
         ancestor = ancestor->parentState()) {
        if (ancestor == outer)
            return true;
    }
    return false;
}

/// Returns the states round @p state, from @p machine inwards.
std::vector<const QState *> statesRound(const QAbstractState *state, const QState *machine) {
    std::vector<const QState *> path;
    while (state && state != machine)
        state = path.emplace_back(state->parentState());
    std::reverse(path.begin(), path.end());
    return path;
}

//! [transition-domain]
/// Returns the innermost state that contains both ends of @p transition. The states inside it are
/// left and entered, so a transition from a state to itself does both.
const QState *domainOf(const QAbstractTransition *transition, const QState *machine) {
    const auto from = statesRound(transition->sourceState(), machine);
    const auto to = statesRound(transition->targetState(), machine);
    const auto fork = std::mismatch(from.begin(), from.end(), to.begin(), to.end()).first;
    return fork == from.begin() ? machine : *(fork - 1);
}
//! [transition-domain]

} // namespace

//! [offer-and-take]
// Takes the first transition that accepts the event, asking the innermost state first.
bool QStateMachine::offer(QEvent *event) {
    for (auto active = m_activeStates.rbegin(); active != m_activeStates.rend(); ++active) {
        auto *state = qobject_cast<QState *>(*active);
        if (!state)
            continue;
        for (QAbstractTransition *transition : state->currentTransitions()) {
            if (transition->eventTest(event)) {
                take(transition, event);
                return true;
            }
        }
    }
    return false;
}

void QStateMachine::take(QAbstractTransition *transition, QEvent *event) {
    QAbstractState *target = transition->targetState();
    if (!target)
        return transition->trigger(event);
    if (!stateContains(this, target))
        return fail(NoCommonAncestorForTransitionError, transition->sourceState());
    const QState *domain = domainOf(transition, this);
    const QPointer<QAbstractTransition> survivor = transition; // A slot may delete it.
    leaveStatesInside(domain, event);
    if (survivor)
        transition->trigger(event);
    enterDownTo(target, domain, event);
    enterInitialStates(target, event);
}
//! [offer-and-take]

void QStateMachine::leaveStatesInside(const QState *domain, QEvent *event) {
    recordHistoryInside(domain);
    while (m_activeStates.back() != domain) {
        QAbstractState *innermost = m_activeStates.back();
        m_activeStates.pop_back();
        if (innermost)
            innermost->leave(event);
    }
}

void QStateMachine::enterDownTo(QAbstractState *target, const QState *domain, QEvent *event) {
    if (target->parentState() != domain)
        enterDownTo(target->parentState(), domain, event);
    enterState(target, event);
}

// The machine cannot rest in a state that has children, so it goes on inwards from @p state.
void QStateMachine::enterInitialStates(QAbstractState *state, QEvent *event) {
    const auto *compound = qobject_cast<QState *>(state);
    if (!compound || !compound->findChild<QAbstractState *>(QString(), Qt::FindDirectChildrenOnly))
        return;
    QAbstractState *initial = compound->initialState();
    if (!initial)
        return fail(NoInitialStateError, compound);
    enterState(initial, event);
    enterInitialStates(initial, event);
}

void QStateMachine::enterFromHistory(const QHistoryState *history, QEvent *event) {
    QAbstractState *state = history->m_rememberedState;
    if (!state)
        state = history->defaultState();
    if (!state || !stateContains(history->parentState(), state))
        return fail(NoDefaultStateInHistoryStateError, history);
    enterDownTo(state, history->parentState(), event);
    enterInitialStates(state, event);
}

void QStateMachine::enterState(QAbstractState *state, QEvent *event) {
    if (const auto *history = qobject_cast<QHistoryState *>(state))
        return enterFromHistory(history, event);
    m_activeStates.emplace_back(state);
    const QPointer<QState> ordinary = qobject_cast<QState *>(state);
    if (ordinary) {
        for (QAbstractTransition *transition : ordinary->currentTransitions())
            listenFor(transition);
        ordinary->assignProperties();
    }
    state->enter(event);
    if (ordinary)
        emit ordinary->propertiesAssigned(QState::QPrivateSignal());
    // The machine's own finished() waits until it has stopped running.
    if (qobject_cast<QFinalState *>(state) && state->parentState() != this)
        emit state->parentState()->finished(QState::QPrivateSignal());
}

bool QStateMachine::hasFinished() const {
    return m_activeStates.size() == 2 && qobject_cast<QFinalState *>(m_activeStates.back());
}
