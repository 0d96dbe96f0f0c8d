// Connecting and disconnecting: which locks are held while ConnectionData changes the lists.
// Whatever may run user code, which is telling a sender and freeing a slot, comes after the unlock.

#include "connect/connectionlists_p.h"

#include "connect/connectionchanges_p.h"
#include "connect/connectiondata_p.h"
#include "connect/currentsender_p.h"
#include "connect/signalindex_p.h"
#include "events/postevent_p.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "inspect/trace_p.h"
#include "queued/argumenttypes_p.h"
#include "queued/disconnectnotice_p.h"

namespace miniqt {
namespace {

bool refusesConnections(const QObject *object) {
    return QObjectPrivate::get(object)->refusesConnections.load(std::memory_order_relaxed);
}

ConnectionData &ensureConnectionData(const QObject *object) {
    ConnectionData *data = ConnectionData::of(object);
    if (!data) {
        data = new ConnectionData;
        QObjectPrivate::get(object)->connections.store(data, std::memory_order_release);
    }
    return *data;
}

QMetaMethod signalOf(const Connection *c) {
    return signalAt(c->sender->metaObject(), c->signal_index);
}

//! [unlink-from-both]
// Needs the locks of both objects.
void removeAndClean(Connection *c, Garbage &garbage) {
    ConnectionData *data = ConnectionData::of(c->sender);
    data->removeConnection(c);
    data->cleanOrphanedConnections(garbage);
}

// Returns false if `c` had been removed already.
bool lockAndRemove(Connection *c, Garbage &garbage) {
    const QObject *receiver = c->receiver;
    if (!receiver)
        return false;
    // Either object may be gone by now. Its lock is not, and then the second test fails.
    const QOrderedMutexLocker locker(signalSlotLock(c->sender), signalSlotLock(receiver));
    if (!c->receiver)
        return false;
    removeAndClean(c, garbage);
    return true;
}
//! [unlink-from-both]

bool removeFromOneReceiver(const ConnectionPattern &pattern, int signalIndex, Garbage &garbage) {
    const QOrderedMutexLocker locker(signalSlotLock(pattern.sender),
                                     signalSlotLock(pattern.receiver));
    const std::vector<Connection *> found = findConnections(pattern, signalIndex);
    for (Connection *c : found)
        removeAndClean(c, garbage);
    return !found.empty();
}

// Each removal needs its own receiver's lock, so the matches are collected first, and kept alive.
bool removeFromAnyReceiver(const ConnectionPattern &pattern, int signalIndex, Garbage &garbage) {
    std::unique_lock lock(signalSlotLock(pattern.sender));
    const std::vector<Connection *> found = findConnections(pattern, signalIndex);
    for (Connection *c : found)
        c->ref();
    lock.unlock();

    bool removedAny = false;
    for (Connection *c : found) {
        removedAny |= lockAndRemove(c, garbage);
        c->deref();
    }
    return removedAny;
}

// Tells the sender of `c`, whose receiver is dying in this thread. A sender that lives elsewhere,
// with no loop to serve it, is not told: any thread might be deleting it.
void announceDeath(Connection *c) {
    std::unique_lock lock(signalSlotLock(c->sender));
    if (!c->receiver)
        return;
    QThreadData *senderThread = QObjectPrivate::get(c->sender)->threadData;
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
    lockAndRemove(c, garbage);
}

} // namespace

QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot slot, SlotKey key,
                                      Qt::ConnectionType type) {
    const int *types = nullptr;
    // As in Qt 6, the types of a single-shot connection are not checked until the emit.
    if ((type & ~Qt::UniqueConnection) == Qt::QueuedConnection && !slot.isSlotObject()) {
        types = queuedConnectionTypes(signalAt(sender->metaObject(), signalIndex));
        if (types == DirectConnectionOnly)
            return {};
    }
    return addConnection(sender, signalIndex, receiver, std::move(slot), key, type, types);
}

//! [add-connection]
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot &&slot, SlotKey key,
                                      Qt::ConnectionType type, const int *argumentTypes) {
    const bool mustBeUnique = (type & Qt::UniqueConnection) && !key.isWildcard();

    Connection *c = nullptr;
    {
        const QOrderedMutexLocker locker(signalSlotLock(sender), signalSlotLock(receiver));
        if (refusesConnections(sender) || refusesConnections(receiver)
            || (mustBeUnique && !findOnList({sender, receiver, key, true}, signalIndex).empty()))
            return {};
        c = new Connection(sender, signalIndex, receiver, QObjectPrivate::get(receiver)->threadData,
                           std::move(slot), type, argumentTypes);
        trace::note([&] { return trace::linking(*c, key); });
        ensureConnectionData(sender).addConnection(c, ensureConnectionData(receiver));
    }
    QMetaObject::Connection handle(c);
    if (signalIndex != AnySignal)
        QObjectPrivate::connectNotify(sender, signalOf(c));
    return handle;
}
//! [add-connection]

bool removeConnections(const ConnectionPattern &pattern, int signalIndex) {
    Garbage garbage;
    return pattern.receiver ? removeFromOneReceiver(pattern, signalIndex, garbage)
                            : removeFromAnyReceiver(pattern, signalIndex, garbage);
}

bool removeConnections(const QObject *sender, int signalIndex, const QObject *receiver,
                       SlotKey key) {
    return removeConnections({sender, receiver, key}, signalIndex);
}

bool removeConnection(Connection *c) {
    Garbage garbage;
    if (!lockAndRemove(c, garbage))
        return false;
    QObjectPrivate::disconnectNotify(c->sender, signalOf(c));
    return true;
}

//! [remove-single-shot]
bool removeSingleShot(Connection &c, std::unique_ptr<QEvent> call) {
    QObject *receiver = c.receiver;
    bool senderLivesHere = false;
    Garbage garbage;
    {
        const QOrderedMutexLocker locker(signalSlotLock(c.sender), signalSlotLock(receiver));
        if (!c.receiver)
            return false;
        removeAndClean(&c, garbage);
        const QThreadData *senderThread = QObjectPrivate::get(c.sender)->threadData;
        senderLivesHere = senderThread->isCurrent();
        if (!senderLivesHere && senderThread->hasEventLoop && c.signal_index != AnySignal)
            postDisconnectNotify(c.sender, c.signal_index);
        // After the unlock, nothing would keep the receiver alive: its connection has gone.
        if (call)
            postLocked(receiver, call);
    }
    if (senderLivesHere && c.signal_index != AnySignal)
        QObjectPrivate::disconnectNotify(c.sender, signalOf(&c));
    return true;
}
//! [remove-single-shot]

//! [disconnect-all]
void disconnectAll(QObject *object) {
    QObjectPrivate *d = QObjectPrivate::get(object);
    d->refusesConnections.store(true, std::memory_order_relaxed); // so the lists can only shrink
    ConnectionData *data = ConnectionData::of(object);
    if (!data)
        return;
    Sender::receiverDeleted(*data);

    Garbage garbage;
    std::unique_lock lock(signalSlotLock(object)); // whoever locks after this sees the refusal
    if (data->signalVector) {
        lock.unlock();
        removeConnections(object, AnySignal, nullptr, {});
        lock.lock();
    }
    while (Connection *c = data->senders) {
        c->ref();
        lock.unlock();
        dropSender(c);
        c->deref();
        lock.lock();
    }

    d->connections.store(nullptr, std::memory_order_relaxed);
    data->currentConnectionId.store(0, std::memory_order_relaxed);
    data->cleanOrphanedConnections(garbage); // deletes `data`, or leaves that to the last emit
}
//! [disconnect-all]

} // namespace miniqt
