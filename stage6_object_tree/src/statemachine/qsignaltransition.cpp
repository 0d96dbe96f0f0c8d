#include "statemachine/qsignaltransition.h"

#include "statemachine/signaltap_p.h"

namespace {

/// Returns the method index of @p signal, which may open with the code that SIGNAL() adds. A
/// signal with default arguments is always emitted in its longest form, so that is the one found.
int indexOfEmittedSignal(const QObject *sender, const char *signal) {
    if (!sender || !signal)
        return -1;
    const QMetaObject *meta = sender->metaObject();
    const char *signature = *signal == '0' + QSIGNAL_CODE ? signal + 1 : signal;
    int index = meta->indexOfSignal(QMetaObject::normalizedSignature(signature).constData());
    while (index >= 0 && (meta->method(index).attributes() & QMetaMethod::Cloned))
        --index;
    return index;
}

} // namespace

QSignalTransition::QSignalTransition(const QObject *sender, const char *signal, QState *sourceState)
    : QAbstractTransition(sourceState), m_sender(const_cast<QObject *>(sender)), m_signal(signal),
      m_signalIndex(indexOfEmittedSignal(sender, signal)) {
    if (QStateMachine *owner = machine())
        owner->listenFor(this);
}

QSignalTransition::~QSignalTransition() {
    stopListening();
}

void QSignalTransition::stopListening() {
    if (QtPrivate::SignalTap *tap = std::exchange(m_tap, nullptr))
        tap->deref();
}

//! [signal-event-test]
bool QSignalTransition::eventTest(QEvent *event) {
    if (event->type() != QEvent::StateMachineSignal)
        return false;
    const auto *emitted = static_cast<QStateMachine::SignalEvent *>(event);
    if (emitted->signalIndex() != m_signalIndex)
        return false;
    // The address of a dead sender proves nothing, so that one is known by its tap.
    return m_sender ? emitted->m_livingSender == m_sender : m_tap && emitted->m_tap == m_tap;
}
//! [signal-event-test]
