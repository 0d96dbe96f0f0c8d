#include "connect/connectionlists_p.h"

#include "connect/connection_p.h"
#include "connect/signalindex_p.h"
#include "inspect/trace_p.h"
#include "object/qobject_p.h"

namespace miniqt {
namespace {

//! [link]
void appendToSender(Connection *c) {
    QObjectPrivate *d = QObjectPrivate::get(c->sender);
    if (!d->connectionLists)
        d->connectionLists = std::make_shared<ConnectionLists>();
    std::vector<ConnectionList> &lists = d->connectionLists->bySignal;
    if (c->signal_index >= static_cast<int>(lists.size()))
        lists.resize(c->signal_index + 1);

    ConnectionList &list = lists[c->signal_index];
    (list.last ? list.last->nextConnectionList : list.first) = c;
    list.last = c;
    d->connectedSignals.add(c->signal_index);
}

void prependToReceiver(Connection *c) {
    Connection *&head = QObjectPrivate::get(c->receiver)->senders;
    c->next = head;
    c->prev = &head;
    if (head)
        head->prev = &c->next;
    head = c;
}
//! [link]

//! [mark-disconnected]
// The receiver's list is doubly linked, so the connection leaves it at once. On the sender's list
// an emit may be standing on this very connection, so there it is only marked.
void markDisconnected(Connection *c) {
    trace::tell(&Observer::removing, *c);
    *c->prev = c->next;
    if (c->next)
        c->next->prev = c->prev;
    c->receiver = nullptr;
    QObjectPrivate::get(c->sender)->connectionLists->dirty = true;
}
//! [mark-disconnected]

//! [unlink-disconnected]
void unlinkDisconnected(ConnectionList &list, std::vector<Connection *> &unlinked) {
    list.last = nullptr;
    for (Connection **link = &list.first; *link;) {
        Connection *c = *link;
        if (c->receiver) {
            list.last = c;
            link = &c->nextConnectionList;
        } else {
            *link = c->nextConnectionList;
            unlinked.push_back(c);
        }
    }
}
//! [unlink-disconnected]

bool matches(const Connection *c, const QObject *receiver, SlotKey key) {
    return (!receiver || c->receiver == receiver) && c->slot.matches(key);
}

bool isConnected(const QObject *sender, int signalIndex, const QObject *receiver, SlotKey key) {
    const ConnectionLists *lists = QObjectPrivate::get(sender)->connectionLists.get();
    for (auto *c = lists ? lists->at(signalIndex).first : nullptr; c; c = c->nextConnectionList) {
        if (c->receiver && matches(c, receiver, key))
            return true;
    }
    return false;
}

} // namespace

void Connection::deref() {
    if (--refCount == 0)
        delete this;
}

void ConnectionLists::clean() {
    if (inUse > 0 || !dirty)
        return;
    dirty = false;
    std::vector<Connection *> unlinked;
    for (ConnectionList &list : bySignal)
        unlinkDisconnected(list, unlinked);
    // A handle may keep the connection, but must not keep what its slot owns.
    for (Connection *c : unlinked) {
        trace::tell(&Observer::releasing, *c);
        c->slot = slotForIndex(-1);
        c->deref();
    }
}

//! [add-connection]
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot slot, SlotKey key,
                                      Qt::ConnectionType type) {
    const bool mustBeUnique = (type & Qt::UniqueConnection) && !key.isWildcard();
    if (mustBeUnique && isConnected(sender, signalIndex, receiver, key))
        return {};

    auto *c = new Connection{const_cast<QObject *>(sender), const_cast<QObject *>(receiver),
                             signalIndex, std::move(slot)};
    trace::note([&] { return trace::linking(*c, key); });
    appendToSender(c);
    prependToReceiver(c);

    QMetaObject::Connection handle(c);
    QObjectPrivate::connectNotify(sender, signalAt(sender->metaObject(), signalIndex));
    return handle;
}
//! [add-connection]

//! [remove-connections]
bool removeConnections(const QObject *sender, int signalIndex, const QObject *receiver,
                       SlotKey key) {
    const std::vector<Connection *> candidates = connectionsFrom(sender, signalIndex);
    if (candidates.empty())
        return false;

    const ListsInUse cleanAtTheEnd(QObjectPrivate::get(sender)->connectionLists);
    bool removedAny = false;
    for (Connection *c : candidates) {
        if (matches(c, receiver, key)) {
            markDisconnected(c);
            removedAny = true;
        }
    }
    return removedAny;
}
//! [remove-connections]

bool removeConnection(Connection *c) {
    if (!c->receiver)
        return false;
    const ListsInUse cleanAtTheEnd(QObjectPrivate::get(c->sender)->connectionLists);
    markDisconnected(c);
    QObjectPrivate::disconnectNotify(c->sender, signalAt(c->sender->metaObject(), c->signal_index));
    return true;
}

//! [disconnect-all]
void disconnectAll(QObject *object) {
    QObjectPrivate *d = QObjectPrivate::get(object);
    // Releasing a slot and telling a sender both run user code, which may connect again.
    while (removeConnections(object, AnySignal, nullptr, {}) || d->senders) {
        if (Connection *c = d->senders) {
            const ListsInUse keepsConnection(QObjectPrivate::get(c->sender)->connectionLists);
            // Told first, the sender still counts this receiver. Qt keeps the same order.
            QObjectPrivate::disconnectNotify(c->sender,
                                             signalAt(c->sender->metaObject(), c->signal_index));
            if (c->receiver)
                markDisconnected(c);
        }
    }
}
//! [disconnect-all]

std::vector<Connection *> connectionsFrom(const QObject *sender, int signalIndex) {
    std::vector<Connection *> found;
    const ConnectionLists *lists = QObjectPrivate::get(sender)->connectionLists.get();
    if (!lists)
        return found;
    const bool isAny = signalIndex == AnySignal;
    const int end = isAny ? static_cast<int>(lists->bySignal.size()) : signalIndex + 1;
    for (int index = isAny ? 0 : signalIndex; index < end; ++index) {
        for (Connection *c = lists->at(index).first; c; c = c->nextConnectionList) {
            if (c->receiver)
                found.push_back(c);
        }
    }
    return found;
}

std::vector<Connection *> connectionsTo(const QObject *receiver) {
    std::vector<Connection *> found;
    for (Connection *c = QObjectPrivate::get(receiver)->senders; c; c = c->next)
        found.push_back(c);
    return found;
}

bool hasConnections(const QObject *sender, int signalIndex) {
    return isConnected(sender, signalIndex, nullptr, {});
}

} // namespace miniqt
