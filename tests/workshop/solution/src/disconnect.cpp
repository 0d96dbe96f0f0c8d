// Removes connections: on request, and when either end dies.
#include "connection_p.h"

static void removeAndClean(Connection *c) {
    // A copy of the pointer, since freeing the slot may delete the sender.
    const auto connections = QObjectPrivate::get(c->sender)->connections;
    connections->removeConnection(c);
    connections->cleanOrphanedConnections();
}

bool QObjectPrivate::disconnect(QMetaMethod signal, const QObject *receiver, const Slot &slot) {
    const auto matches = [&](const Connection &c) {
        return (!signal.isValid() || c.signal.signalIndex() == signal.signalIndex())
               && (!receiver || c.receiver == receiver) && (slot.isEmpty() || c.slot == slot);
    };
    const std::lock_guard lock(signalSlotLock);
    const auto data = ensureConnectionData();
    const std::size_t orphansBefore = data->orphaned.size();
    for (const ConnectionData::ConnectionList &list : data->signalVector) {
        for (Connection *c = list.first; c; c = c->nextConnectionList) {
            if (matches(*c))
                data->removeConnection(c);
        }
    }
    const bool hasRemoved = data->orphaned.size() > orphansBefore;
    data->cleanOrphanedConnections();
    return hasRemoved;
}

void QObjectPrivate::disconnectBothEnds() {
    disconnect({}, nullptr, {});
    const std::lock_guard lock(signalSlotLock);
    while (connections->senders)
        removeAndClean(connections->senders);
}

bool QObject::disconnect(const QObject *sender, const char *signal, const QObject *receiver,
                         const char *method) {
    if (!sender || (method && !receiver))
        return false;
    const QMetaMethod from = signal ? findMember(sender, signal, "disconnect") : QMetaMethod();
    const QMetaMethod to = method ? findMember(receiver, method, "disconnect") : QMetaMethod();
    if ((signal && !from.isValid()) || (method && !to.isValid()))
        return false;
    return QObjectPrivate::get(sender)->disconnect(from, receiver, {to});
}

bool QObject::disconnect(const QMetaObject::Connection &connection) {
    const auto c = std::static_pointer_cast<Connection>(connection.d_ptr.lock());
    const std::lock_guard lock(signalSlotLock);
    if (!c || !c->receiver)
        return false;
    removeAndClean(c.get());
    return true;
}

bool QObject::disconnectImpl(const QObject *sender, QMetaMethod signal, const QObject *receiver,
                             QtPrivate::SlotObject slot) {
    return sender && signal.isValid()
           && QObjectPrivate::get(sender)->disconnect(signal, receiver, {{}, std::move(slot)});
}
