// Copied from stage4_string_connect/src/connect/connect.cpp by ./course sync. Edit it there.
// Two ways to name a connection at run time: by string and by QMetaMethod.
// Each checks what it is given, reduces it to a signal index and a slot, and calls addConnection().

#include "connect/connectionlists_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/memberstring_p.h"
#include "connect/signalindex_p.h"
#include "inspect/trace_p.h"

using namespace miniqt;

//! [connect-by-string]
QMetaObject::Connection QObject::connect(const QObject *sender, const char *signal,
                                         const QObject *receiver, const char *method,
                                         Qt::ConnectionType type) {
    const StringCall call{"connect", sender, signal, receiver, method};
    if (!call.checkNotNull() || !call.checkSignalCode("bind"))
        return {};
    const trace::Step step([&] { return trace::connecting(sender, receiver); });

    MemberString signalString(signal);
    const QMetaMethod foundSignal = signalString.findIn(sender->metaObject());
    if (!call.checkSignalFound(foundSignal.isValid()) || !call.checkMethodCode())
        return {};

    MemberString methodString(method);
    const QMetaMethod foundMethod = methodString.findIn(receiver->metaObject());
    if (!call.checkMethodFound(foundMethod.isValid()))
        return {};

    if (!QMetaObjectPrivate::checkConnectArgs(signalString.types(), methodString.types())) {
        warnIncompatible(sender, foundSignal, receiver, foundMethod);
        return {};
    }
    const MethodSlot slot = slotFor(foundMethod);
    return addConnection(sender, signalIndexOf(foundSignal), receiver, slot, {slot.index()}, type);
}
//! [connect-by-string]

QMetaObject::Connection QObject::connect(const QObject *sender, const char *signal,
                                         const char *method, Qt::ConnectionType type) const {
    return connect(sender, signal, this, method, type);
}

QMetaObject::Connection QObject::connect(const QObject *sender, const QMetaMethod &signal,
                                         const QObject *receiver, const QMetaMethod &method,
                                         Qt::ConnectionType type) {
    if (!sender || !receiver || signal.methodType() != QMetaMethod::Signal
        || method.methodType() == QMetaMethod::Constructor) {
        warnCannotConnect(sender, signal.methodSignature().constData(), receiver,
                          method.methodSignature().constData());
        return {};
    }
    if (!checkHasMethod("connect", sender, "signal", signal)
        || !checkHasMethod("connect", receiver, "method", method))
        return {};
    if (!QMetaObject::checkConnectArgs(signal, method)) {
        warnIncompatible(sender, signal, receiver, method);
        return {};
    }
    const int index = method.methodIndex();
    return addConnection(sender, signalIndexOf(signal), receiver, slotForIndex(index), {index},
                         type);
}
