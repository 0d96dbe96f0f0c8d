#include "statemachine/qsignaltransition.h"

#include "statemachine/signaltap_p.h"

namespace {

/// Returns the method index of @p signal, which may open with the code that SIGNAL() adds. A
/// signal with default arguments is always emitted in its longest form, so that is the one found.
int indexOfEmittedSignal(const QObject *sender, const char *signal) {
    if (!sender)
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
    : QAbstractTransition(sourceState), m_sender(const_cast<QObject *>(sender)), m_signal(signal) {
    listenAfresh();
}

QSignalTransition::~QSignalTransition() {
    stopListening();
}

void QSignalTransition::setSenderObject(const QObject *sender) {
    if (m_sender == sender)
        return;
    m_sender = const_cast<QObject *>(sender);
    listenAfresh();
    emit senderObjectChanged(QPrivateSignal());
}

void QSignalTransition::setSignal(const QByteArray &signal) {
    if (m_signal == signal)
        return;
    m_signal = signal;
    listenAfresh();
    emit signalChanged(QPrivateSignal());
}

void QSignalTransition::listenAfresh() {
    stopListening();
    m_signalIndex = indexOfEmittedSignal(m_sender, m_signal.constData());
    if (QStateMachine *owner = machine())
        owner->listenFor(this);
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
