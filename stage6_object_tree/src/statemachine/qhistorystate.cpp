// History states, and the machine's part in them.
#include "statemachine/qhistorystate.h"

#include "statemachine/qstatemachine.h"

void QHistoryState::setDefaultState(QAbstractState *state) {
    if (state && state->parentState() != parentState()) {
        qWarning("QHistoryState::setDefaultState: state %p does not belong to this history state's "
                 "group (%p)",
                 static_cast<void *>(state), static_cast<void *>(parentState()));
        return;
    }
    if (std::exchange(m_defaultState, state) != state)
        emit defaultStateChanged(QPrivateSignal());
}

void QHistoryState::setHistoryType(HistoryType type) {
    if (std::exchange(m_type, type) != type)
        emit historyTypeChanged(QPrivateSignal());
}

// Comes before any state is left, while the innermost one is still known.
void QStateMachine::recordHistoryInside(const QState *domain) {
    for (auto child = m_activeStates.rbegin(); *child != domain && child[1] != domain; ++child) {
        const QAbstractState *parent = child[1];
        if (!parent)
            continue;
        for (QObject *sibling : parent->children()) {
            if (auto *history = qobject_cast<QHistoryState *>(sibling)) {
                const bool isDeep = history->historyType() == QHistoryState::DeepHistory;
                history->m_rememberedState = isDeep ? m_activeStates.back() : *child;
            }
        }
    }
}

void QStateMachine::clearHistory() {
    for (QHistoryState *history : findChildren<QHistoryState *>())
        history->m_rememberedState = nullptr;
}
