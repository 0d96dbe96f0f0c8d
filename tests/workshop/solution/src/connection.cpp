// Puts connections on their lists, and takes them off.
#include "connection_p.h"

bool QObjectPrivate::Slot::operator==(const Slot &other) const {
    if (slotObj || other.slotObj)
        return slotObj && other.slotObj && slotObj->compare(other.slotObj.get());
    return method == other.method;
}

std::shared_ptr<ConnectionData> QObjectPrivate::ensureConnectionData() {
    if (!connections)
        connections = std::make_shared<ConnectionData>();
    return connections;
}

ConnectionData::ConnectionList &ConnectionData::connectionsForSignal(int signalIndex) {
    if (signalIndex >= int(signalVector.size()))
        signalVector.resize(signalIndex + 1);
    return signalVector[signalIndex];
}

void ConnectionData::addConnection(Connection *c) {
    c->id = ++currentConnectionId;

    // At the end, since slots are called in the order in which they were connected.
    ConnectionList &list = connectionsForSignal(c->signal.signalIndex());
    c->prevConnectionList = list.last;
    (list.last ? list.last->nextConnectionList : list.first) = c;
    list.last = c;

    // At the front, since the receiver needs no order.
    c->prev = &QObjectPrivate::get(c->receiver)->ensureConnectionData()->senders;
    c->next = std::exchange(*c->prev, c);
    if (c->next)
        c->next->prev = &c->next;
}

void ConnectionData::removeConnection(Connection *c) {
    c->receiver = nullptr;
    *c->prev = c->next;
    if (c->next)
        c->next->prev = c->prev;

    // Its own forward link stays as it is, so that whoever stands on it can go on.
    ConnectionList &list = connectionsForSignal(c->signal.signalIndex());
    Connection *before = c->prevConnectionList, *after = c->nextConnectionList;
    (before ? before->nextConnectionList : list.first) = after;
    (after ? after->prevConnectionList : list.last) = before;

    orphaned.push_back(std::move(c->self));
}

void ConnectionData::cleanOrphanedConnections() {
    if (inUse > 0)
        return;
    // Taken out first: freeing a slot may run a destructor that disconnects some more.
    auto doomed = std::exchange(orphaned, {});
    const QSignalSlotUnlocker unlocker;
    doomed.clear();
}
