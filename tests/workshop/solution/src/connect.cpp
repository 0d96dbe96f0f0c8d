// Makes connections.
#include "connection_p.h"

#include <algorithm>

static QMetaObject::Connection refuse(const char *reason) {
    qWarning("QObject::connect: %s", reason);
    return {};
}

/// A slot may take fewer arguments than the signal has, but no other types.
static bool checkConnectArgs(QMetaMethod signal, QMetaMethod slot) {
    const QList<QByteArray> given = signal.parameterTypes(), wanted = slot.parameterTypes();
    return wanted.size() <= given.size() && std::equal(wanted.begin(), wanted.end(), given.begin());
}

static bool isDuplicate(ConnectionData &connections, const Connection &wanted) {
    const Connection *c = connections.connectionsForSignal(wanted.signal.signalIndex()).first;
    while (c && !(c->receiver == wanted.receiver && c->slot == wanted.slot))
        c = c->nextConnectionList;
    return c != nullptr;
}

QMetaObject::Connection QObjectPrivate::connect(const QObject *sender, QMetaMethod signal,
                                                const QObject *receiver, Slot slot, int type) {
    const auto c = std::make_shared<Connection>(); // Its links start as null.
    c->sender = const_cast<QObject *>(sender);
    c->signal = signal;
    c->receiver = const_cast<QObject *>(receiver);
    c->slot = std::move(slot);
    c->connectionType = Qt::ConnectionType(type & ~Qt::UniqueConnection);

    const std::lock_guard lock(signalSlotLock);
    const auto connections = get(sender)->ensureConnectionData();
    if ((type & Qt::UniqueConnection) && isDuplicate(*connections, *c))
        return {};
    c->self = c;
    connections->addConnection(c.get());
    return {c};
}

QMetaObject::Connection QObject::connect(const QObject *sender, const char *signal,
                                         const QObject *receiver, const char *method,
                                         Qt::ConnectionType type) {
    if (!sender || !signal || !receiver || !method)
        return refuse("Cannot connect to or from a null pointer");
    if (signal[0] != '2')
        return refuse("Use the SIGNAL macro for the signal");
    const QMetaMethod from = findMember(sender, signal, "connect");
    const QMetaMethod to = findMember(receiver, method, "connect");
    if (!from.isValid() || !to.isValid())
        return {};
    if (!checkConnectArgs(from, to))
        return refuse("Incompatible sender/receiver arguments");
    return QObjectPrivate::connect(sender, from, receiver, {to}, type);
}

QtPrivate::SlotObject QtPrivate::adopt(QSlotObjectBase *object) {
    return {object, [](QSlotObjectBase *unowned) { unowned->destroy(); }};
}

QMetaObject::Connection QObject::connectImpl(const QObject *sender, QMetaMethod signal,
                                             const QObject *receiver, QtPrivate::SlotObject slot,
                                             Qt::ConnectionType type) {
    if (!sender || !receiver || !signal.isValid())
        return refuse(signal.isValid() ? "invalid nullptr parameter" : "signal not found");
    return QObjectPrivate::connect(sender, signal, receiver, {{}, std::move(slot)}, type);
}

QMetaObject::Connection::operator bool() const {
    const auto c = std::static_pointer_cast<QObjectPrivate::Connection>(d_ptr.lock());
    const std::lock_guard lock(signalSlotLock);
    return c && c->receiver;
}

int QObject::receivers(const char *signal) const {
    const QMetaMethod method = findMember(this, signal, "receivers");
    if (!method.isValid())
        return 0;
    const std::lock_guard lock(signalSlotLock);
    const auto connections = QObjectPrivate::get(this)->ensureConnectionData();
    const Connection *c = connections->connectionsForSignal(method.signalIndex()).first;
    int count = 0;
    for (; c; c = c->nextConnectionList)
        ++count;
    return count;
}

bool QObject::isSignalConnected(const QMetaMethod &signal) const {
    return signal.isValid() && receivers(("2" + signal.methodSignature()).data()) > 0;
}
