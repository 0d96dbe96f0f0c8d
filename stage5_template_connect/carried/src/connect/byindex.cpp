// Copied from stage4_string_connect/src/connect/byindex.cpp by ./course sync. Edit it there.
// Connecting and disconnecting by absolute method index, for code that learns of signals only at
// run time.

#include "connect/connectionlists_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

QMetaObject::Connection QMetaObject::connect(const QObject *sender, int signalMethodIndex,
                                             const QObject *receiver, int methodIndex, int type) {
    const QMetaMethod signal =
        sender ? sender->metaObject()->method(signalMethodIndex) : QMetaMethod();
    if (!receiver || signal.methodType() != QMetaMethod::Signal || methodIndex < 0) {
        warnCannotConnectIndexes(sender, signalMethodIndex, receiver, methodIndex);
        return {};
    }
    return addConnection(sender, signalIndexOf(signal), receiver, slotForIndex(methodIndex),
                         {methodIndex}, static_cast<Qt::ConnectionType>(type));
}

bool QMetaObject::disconnect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                             int methodIndex) {
    if (!sender)
        return false;
    const QMetaMethod signal = sender->metaObject()->method(signalMethodIndex);
    if (signalMethodIndex >= 0 && signal.methodType() != QMetaMethod::Signal)
        return false;
    const int signalIndex = signal.isValid() ? signalIndexOf(signal) : AnySignal;
    if (!removeConnections(sender, signalIndex, receiver, {methodIndex}))
        return false;
    if (signal.isValid())
        QObjectPrivate::disconnectNotify(sender, signalAt(sender->metaObject(), signalIndex));
    return true;
}
