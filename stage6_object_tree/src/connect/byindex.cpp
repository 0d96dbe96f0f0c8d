// Connecting, disconnecting and emitting by absolute method index, for code that learns of signals
// only at run time. As a signal's index, -1 stands for every signal.

#include "connect/connectionchanges_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject_p.h"
#include "queued/argumenttypes_p.h"

#include <memory>
#include <optional>

using namespace miniqt;

namespace {

// Returns nothing if `methodIndex` is neither a signal of `sender` nor negative.
std::optional<int> toSignalIndex(const QObject *sender, int methodIndex) {
    if (!sender)
        return std::nullopt;
    if (methodIndex < 0)
        return AnySignal;
    const QMetaMethod signal = sender->metaObject()->method(methodIndex);
    if (signal.methodType() != QMetaMethod::Signal)
        return std::nullopt;
    return signalIndexOf(signal);
}

bool disconnectByIndex(const ConnectionPattern &pattern, int signalMethodIndex) {
    const QObject *sender = pattern.sender;
    const std::optional<int> signalIndex = toSignalIndex(sender, signalMethodIndex);
    if (!signalIndex || !removeConnections(pattern, *signalIndex))
        return false;
    if (*signalIndex != AnySignal)
        QObjectPrivate::disconnectNotify(sender, signalAt(sender->metaObject(), *signalIndex));
    return true;
}

void activateIfSignal(QObject *sender, const QMetaMethod &signal, void **argv) {
    if (signal.methodType() == QMetaMethod::Signal) {
        QMetaObject::activate(sender, signal.enclosingMetaObject(),
                              QMetaObjectPrivate::relativeIndex(signal), argv);
    } else {
        qWarning("QMetaObject::activate: %s has no signal with that index", classNameOf(sender));
    }
}

} // namespace

QMetaObject::Connection QMetaObject::connect(const QObject *sender, int signalMethodIndex,
                                             const QObject *receiver, int methodIndex, int type) {
    return connect(sender, signalMethodIndex, receiver, methodIndex, type, nullptr);
}

QMetaObject::Connection QMetaObject::connect(const QObject *sender, int signalMethodIndex,
                                             const QObject *receiver, int methodIndex, int type,
                                             int *types) {
    const std::unique_ptr<int[]> ownedTypes(types);
    const std::optional<int> signalIndex = toSignalIndex(sender, signalMethodIndex);
    if (!signalIndex || !receiver || methodIndex < 0) {
        warnCannotConnectIndexes(sender, signalMethodIndex, receiver, methodIndex);
        return {};
    }
    return addConnection(sender, *signalIndex, receiver, slotForIndex(methodIndex), {methodIndex},
                         static_cast<Qt::ConnectionType>(type), lastingCopyOf(types));
}

bool QMetaObject::disconnect(const QObject *sender, int signalMethodIndex, const QObject *receiver,
                             int methodIndex) {
    return disconnectByIndex({sender, receiver, {methodIndex}}, signalMethodIndex);
}

bool QMetaObject::disconnectOne(const QObject *sender, int signalMethodIndex,
                                const QObject *receiver, int methodIndex) {
    return disconnectByIndex({sender, receiver, {methodIndex}, true}, signalMethodIndex);
}

void QMetaObject::activate(QObject *sender, int signalMethodIndex, void **argv) {
    activateIfSignal(sender, sender->metaObject()->method(signalMethodIndex), argv);
}

void QMetaObject::activate(QObject *sender, int signalOffset, int localIndex, void **argv) {
    activateIfSignal(sender, signalAt(sender->metaObject(), signalOffset + localIndex), argv);
}
