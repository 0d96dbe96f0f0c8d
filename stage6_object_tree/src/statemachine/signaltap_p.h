/// @file
/// Listens to a signal whose parameters are known only at run time.
#pragma once

#include "meta/qmetaobject.h"
#include "object/qobject.h"
#include "statemachine/qstatemachine.h"
#include "tree/qpointer.h"

//! [signal-tap]
/// Turns each emit of one signal into a QStateMachine::SignalEvent.
///
/// No C++ slot fits every signal. But a connection is only a pair of indices, and a call is only
/// an array of pointers, so this class does without Q_OBJECT and writes qt_metacall() by hand. It
/// answers for one method more than QObject has.
class QStateMachine::SignalTap : public QObject {
public:
    SignalTap(QStateMachine *machine, QObject *sender, int signalIndex)
        : QObject(machine), m_sender(sender), m_signal(sender->metaObject()->method(signalIndex)) {
        QMetaObject::connect(sender, signalIndex, this, QObject::staticMetaObject.methodCount());
    }

    bool listensTo(const QObject *sender, int signalIndex) const {
        return m_sender == sender && m_signal.methodIndex() == signalIndex;
    }

    int qt_metacall(QMetaObject::Call call, int id, void **argv) override {
        id = QObject::qt_metacall(call, id, argv);
        if (id != 0 || call != QMetaObject::InvokeMetaMethod)
            return id;
        auto event = std::make_unique<SignalEvent>(m_sender, m_signal.methodIndex(), boxed(argv));
        static_cast<QStateMachine *>(parent())->handleSignal(std::move(event));
        return -1;
    }
    //! [signal-tap]

private:
    /// Copies the arguments. One of a type that QMetaType does not know becomes an invalid variant.
    QList<QVariant> boxed(void **argv) const {
        QList<QVariant> arguments;
        for (int i = 0; i < m_signal.parameterCount(); ++i)
            arguments.append(QVariant(m_signal.parameterType(i), argv[i + 1]));
        return arguments;
    }

    QPointer<QObject> m_sender;
    QMetaMethod m_signal;
};
