// What an emit does.
#include "connection_p.h"
#include "qmetacallevent_p.h"

void QObjectPrivate::Slot::call(QObject *receiver, void **argv) const {
    if (slotObj)
        return slotObj->call(receiver, argv);
    method.metacall(receiver, argv);
}

void QObjectPrivate::Slot::callFrom(QObject *sender, QObject *receiver, void **argv) const {
    // What sender() returns belongs to the receiver's thread, so no other thread may set it.
    if (!QThreadData::isCurrentFor(receiver)) {
        const QSignalSlotUnlocker unlocker;
        return call(receiver, argv);
    }
    // A copy of the pointer, since the slot may delete the receiver.
    const auto connections = get(receiver)->ensureConnectionData();
    QObject *previous = std::exchange(connections->currentSender, sender);
    {
        const QSignalSlotUnlocker unlocker;
        call(receiver, argv);
    }
    connections->currentSender = previous;
}

static void queued_activate(const Connection &c, void **argv) {
    const QSignalSlotUnlocker unlocker;
    auto event = QMetaCallEvent::create(c.slot, c.sender, c.signal, argv);
    // The receiver may have died while the arguments were copied. It cannot while we hold the lock.
    const std::lock_guard lock(signalSlotLock);
    if (event && c.receiver)
        QCoreApplication::postEvent(c.receiver, event.release());
}

static void blocking_activate(const Connection &c, void **argv) {
    QSemaphore done;
    QMetaCallEvent::postBlocking(c.slot, c.sender, c.receiver, argv, &done);
    const QSignalSlotUnlocker unlocker;
    done.acquire();
}

static void deliver(const Connection &c, void **argv) {
    switch (QMetaCallEvent::chooseType(c.connectionType, c.receiver)) {
    case Qt::QueuedConnection:
        return queued_activate(c, argv);
    case Qt::BlockingQueuedConnection:
        return blocking_activate(c, argv);
    default:
        return c.slot.callFrom(c.sender, c.receiver, argv);
    }
}

/// Any slot may connect, disconnect, emit again, or delete either end.
static void doActivate(QObject *sender, int signalIndex, void **argv) {
    const std::lock_guard lock(signalSlotLock);
    const auto connections = QObjectPrivate::get(sender)->ensureConnectionData();
    const uint highestId = connections->currentConnectionId;
    const Connection *c = connections->connectionsForSignal(signalIndex).first;
    ++connections->inUse;
    for (; c && c->id <= highestId; c = c->nextConnectionList) {
        if (c->receiver)
            deliver(*c, argv);
    }
    --connections->inUse;
    connections->cleanOrphanedConnections();
}

void QMetaObject::activate(QObject *sender, const QMetaObject *m, int localIndex, void **argv) {
    if (sender->signalsBlocked())
        return;
    doActivate(sender, m->signalOffset() + localIndex, argv);
}

QObject *QObject::sender() const {
    const std::lock_guard lock(signalSlotLock);
    const auto connections = QObjectPrivate::get(this)->ensureConnectionData();
    // The sender may have died since the emit. If it is still connected, it has not.
    const Connection *c = connections->senders;
    while (c && c->sender != connections->currentSender)
        c = c->next;
    return c ? c->sender : nullptr;
}
