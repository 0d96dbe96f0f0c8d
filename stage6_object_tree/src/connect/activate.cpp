// Emitting, from any thread and without a lock. connection_p.h says why the walk is safe.
//
// A slot may do anything, and so may other threads. The loop never touches the sender after its
// first line, and touches a receiver only by calling it directly.

#include "connect/connectiondata_p.h"
#include "connect/currentsender_p.h"
#include "connect/signalindex_p.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "inspect/trace_p.h"
#include "object/qobject_p.h"
#include "queued/queuedcalls_p.h"

using namespace miniqt;

namespace {

//! [deliver]
void deliver(Connection &c, const QMetaObject *owner, void **argv, CurrentSender &current) {
    QObject *receiver = c.receiver.load(std::memory_order_acquire);
    if (!receiver)
        return;
    // Asked at every emit: what counts is the emitting thread, not the thread of the sender.
    const bool isSameThread = c.receiverThread == ThreadData::current();

    if (c.type == Qt::DirectConnection || (c.type == Qt::AutoConnection && isSameThread)) {
        const trace::Step step([&] { return trace::calling(receiver, c.slot.methodIndex()); });
        current.setReceiver(isSameThread ? receiver : nullptr);
        c.slot.call(receiver, argv);
    } else if (c.type == Qt::BlockingQueuedConnection) {
        activateBlocking(c, argv);
    } else {
        activateQueued(c, signalAt(owner, c.signal_index), argv);
    }
}
//! [deliver]

//! [walk]
void callSlots(QObject *sender, ConnectionData &data, int signalIndex, const QMetaObject *owner,
               void **argv) {
    const RunningEmit running(sender, data);
    CurrentSender current({sender, signalIndex});
    const Link *link = data.listOf(signalIndex);
    while (Connection *c = running.follow(link)) {
        deliver(*c, owner, argv, current);
        link = &c->nextConnectionList;
    }
}
//! [walk]

} // namespace

//! [activate]
void QMetaObject::activate(QObject *sender, const QMetaObject *owner, int localIndex, void **argv) {
    const trace::Step step([&] { return trace::emitting(sender, owner, localIndex); });
    const QObjectPrivate *d = QObjectPrivate::get(sender);
    ConnectionData *data = d->connections.load(std::memory_order_acquire);
    if (!data || d->blockSig.load(std::memory_order_relaxed))
        return;
    const int signalIndex = signalOffset(owner) + localIndex;
    if (!data->mayBeConnected(signalIndex))
        return;

    void *noArguments[] = {nullptr};
    callSlots(sender, *data, signalIndex, owner, argv ? argv : noArguments);
}
//! [activate]

Emitted miniqt::currentSignal(const QObject *receiver) {
    const Emitted signal = CurrentSender::signalCalling(receiver);
    if (!signal.sender)
        return {};
    // A sender that has been deleted is on no list.
    const std::lock_guard lock(objectLock(receiver));
    for (const Connection *c = QObjectPrivate::get(receiver)->senders; c; c = c->next) {
        if (c->sender == signal.sender)
            return signal;
    }
    return {};
}
