#include "statemachine/signaltap_p.h"

void QtPrivate::SignalTap::deref() {
    if (--m_transitionCount > 0)
        return;
    // The cast fails for a machine that is deleting its children, whose members are gone.
    if (auto *machine = qobject_cast<QStateMachine *>(parent())) {
        const auto listed = machine->m_taps.find(m_key);
        if (listed != machine->m_taps.end() && listed->second == this)
            machine->m_taps.erase(listed);
    }
    delete this;
}

// Copies the arguments. One of a type that QMetaType does not know becomes an invalid variant.
std::unique_ptr<QEvent> QtPrivate::SignalTap::eventFor(void **argv) {
    QList<QVariant> arguments;
    for (int index = 0; index < m_signal.parameterCount(); ++index)
        arguments.append(QVariant(m_signal.parameterType(index), argv[index + 1]));
    auto event = std::make_unique<QStateMachine::SignalEvent>(nullptr, m_key.second, arguments);
    event->m_sender = sender(); // set even during destroyed(), when every QPointer is null
    event->m_livingSender = m_sender;
    event->m_tap = this;
    return event;
}
