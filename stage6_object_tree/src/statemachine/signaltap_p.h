/// @file
/// Listens to a signal whose parameters are known only at run time. Qt has one such object for each
/// machine, its QSignalEventGenerator; ours has one for each signal.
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
class QtPrivate::SignalTap : public QObject {
public:
    /// Connects to the signal of @p sender at @p signalIndex, for @p machine, which owns the tap.
    SignalTap(QStateMachine *machine, QObject *sender, int signalIndex)
        : QObject(machine), m_key(sender, signalIndex), m_sender(sender),
          m_signal(sender->metaObject()->method(signalIndex)) {
        QMetaObject::connect(sender, signalIndex, this, QObject::staticMetaObject.methodCount());
    }

    /// Hands each emit to the machine, which may delete the tap before it returns.
    int qt_metacall(QMetaObject::Call call, int id, void **argv) override {
        id = QObject::qt_metacall(call, id, argv);
        if (id != 0 || call != QMetaObject::InvokeMetaMethod)
            return id;
        static_cast<QStateMachine *>(parent())->handleSignal(eventFor(argv));
        return -1;
    }
    //! [signal-tap]

    /// Returns whether the sender is alive. If it is not, another may have its address by now.
    bool hasSender() const { return !m_sender.isNull(); }
    /// Counts one more transition that waits for the signal.
    void ref() { ++m_transitionCount; }
    /// Counts one less. The last takes the tap with it.
    void deref();

private:
    std::unique_ptr<QEvent> eventFor(void **argv);

    const QStateMachine::TapKey m_key;
    QPointer<QObject> m_sender;
    QMetaMethod m_signal;
    int m_transitionCount = 0;
};
