// Changing and reading the two lists under the object locks. Whatever may run user code, which is
// telling a sender and releasing a slot, happens after the unlock.

#include "connect/connectionlists_p.h"

#include "connect/connectiondata_p.h"
#include "connect/connectionsearch_p.h"
#include "connect/signalindex_p.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "inspect/trace_p.h"
#include "object/qobject_p.h"
#include "queued/queuedcalls_p.h"

namespace miniqt {
namespace {

using Wiring = QObjectPrivate::Wiring;

// Returns false if the destructor of `object` has already disconnected it.
bool openForConnections(const QObject *object) {
    std::atomic<Wiring> &wiring = QObjectPrivate::get(object)->wiring;
    if (wiring == Wiring::Closed)
        return false;
    wiring.store(Wiring::Open, std::memory_order_relaxed);
    return true;
}

ConnectionData &ensureConnectionData(const QObject *sender) {
    auto &connections = QObjectPrivate::get(sender)->connections;
    if (!connections)
        connections = new ConnectionData;
    return *connections;
}

void prependToReceiver(Connection *c, const QObject *receiver) {
    Connection *&head = QObjectPrivate::get(receiver)->senders;
    c->next = head;
    c->prev = &head;
    if (head)
        head->prev = &c->next;
    head = c;
}

//! [unlink-from-both]
// Returns false if `c` had been removed already.
bool unlinkFromBoth(Connection *c, Garbage &garbage) {
    const QObject *receiver = c->receiver;
    if (!receiver)
        return false;
    // Either object may be gone by now. Its lock is not, and then the second test fails.
    const ObjectPairLock lock(c->sender, receiver);
    if (!c->receiver)
        return false;

    c->receiver.store(nullptr, std::memory_order_release);
    *c->prev = c->next;
    if (c->next)
        c->next->prev = c->prev;
    QObjectPrivate::get(c->sender)->connections.load()->unlink(c, garbage);
    return true;
}
//! [unlink-from-both]

QMetaMethod signalOf(const Connection *c) {
    return signalAt(c->sender->metaObject(), c->signal_index);
}

// Tells the sender of `c`, whose receiver is dying in this thread. A sender that lives elsewhere,
// with no loop to serve it, is not told: any thread might be deleting it.
void announceDeath(Connection *c) {
    std::unique_lock lock(objectLock(c->sender));
    if (!c->receiver)
        return;
    ThreadData *senderThread = QObjectPrivate::get(c->sender)->threadData;
    if (senderThread->isCurrent()) {
        lock.unlock();
        QObjectPrivate::disconnectNotify(c->sender, signalOf(c));
    } else if (senderThread->hasEventLoop) {
        // Its own thread could delete the sender in the middle of a call from this one.
        postDisconnectNotify(c->sender, c->signal_index);
    }
}

void dropSender(Connection *c) {
    // Told first, the sender still counts this receiver. Qt keeps the same order.
    announceDeath(c);
    Garbage garbage;
    unlinkFromBoth(c, garbage);
}

} // namespace

//! [add-connection]
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot slot, SlotKey key,
                                      Qt::ConnectionType type) {
    const bool mustBeUnique = (type & Qt::UniqueConnection) && !key.isWildcard();
    const int callType = type & ~Qt::UniqueConnection;
    const QMetaMethod signal = signalAt(sender->metaObject(), signalIndex);
    if (callType == Qt::QueuedConnection && !slot.isObject() && !checkCanQueue(signal))
        return {};
    trace::note([&] { return trace::linking(sender, signalIndex, receiver, slot.methodIndex()); });

    QMetaObject::Connection handle;
    {
        const ObjectPairLock lock(sender, receiver);
        const QObjectPrivate *to = QObjectPrivate::get(receiver);
        if (!openForConnections(sender) || !openForConnections(receiver)
            || (mustBeUnique && !findConnections(sender, signalIndex, receiver, key).empty()))
            return {};
        auto *c = new Connection(const_cast<QObject *>(sender), signalIndex,
                                 const_cast<QObject *>(receiver), to->threadData, std::move(slot),
                                 callType);
        handle = QMetaObject::Connection(c);
        prependToReceiver(c, receiver);
        ensureConnectionData(sender).append(c);
    }
    QObjectPrivate::connectNotify(sender, signal);
    return handle;
}
//! [add-connection]

bool removeConnections(const QObject *sender, int signalIndex, const QObject *receiver,
                       SlotKey key) {
    // Each removal needs its own receiver's lock, so the matches are collected first, and pinned.
    std::vector<Connection *> found;
    {
        const ObjectPairLock lock(sender, receiver ? receiver : sender);
        found = findConnections(sender, signalIndex, receiver, key);
        for (Connection *c : found)
            c->ref();
    }
    Garbage garbage;
    bool removedAny = false;
    for (Connection *c : found) {
        removedAny |= unlinkFromBoth(c, garbage);
        c->deref();
    }
    return removedAny;
}

bool removeConnection(Connection *c) {
    Garbage garbage;
    if (!unlinkFromBoth(c, garbage))
        return false;
    QObjectPrivate::disconnectNotify(c->sender, signalOf(c));
    return true;
}

//! [disconnect-all]
void disconnectAll(QObject *object) {
    QObjectPrivate *d = QObjectPrivate::get(object);
    if (d->wiring == Wiring::Never) {
        d->wiring.store(Wiring::Closed, std::memory_order_relaxed);
        return;
    }
    std::unique_lock lock(objectLock(object));
    d->wiring = Wiring::Closed; // from here on the lists can only shrink

    if (ConnectionData *data = d->connections) {
        lock.unlock();
        removeConnections(object, AnySignal, nullptr, {});
        lock.lock();
        d->connections = nullptr;
        if (data->close())
            delete data;
    }

    while (Connection *c = d->senders) {
        const QMetaObject::Connection keepsConnection(c);
        lock.unlock();
        dropSender(c);
        lock.lock();
    }
}
//! [disconnect-all]

} // namespace miniqt
