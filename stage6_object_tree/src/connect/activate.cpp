// Emitting, from any thread and without a lock. connectiondata_p.h says why the walk is safe.
//
// A slot may do anything, and so may other threads. Once the walk has begun it never touches the
// sender, and touches a receiver only to call it directly. The exception is a single-shot
// connection, which is removed under both objects' locks.

#include "connect/activation_p.h"
#include "connect/connectiondata_p.h"
#include "connect/currentsender_p.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "inspect/trace_p.h"
#include "queued/queuedcalls_p.h"

using namespace miniqt;

namespace {

//! [deliver]
void deliver(Connection &c, const Activation &activation) {
    QObject *receiver = c.receiver.load(std::memory_order_acquire);
    if (!receiver)
        return;
    // Acquired, so that a receiver that has just moved here is seen as its old thread left it.
    const bool receiverInSameThread =
        c.receiverThreadData.load(std::memory_order_acquire) == activation.currentThread;

    if (c.connectionType == Qt::DirectConnection
        || (c.connectionType == Qt::AutoConnection && receiverInSameThread)) {
        const trace::Step step([&] { return trace::calling(receiver, c); });
        const Sender current(receiverInSameThread ? receiver : nullptr, activation.cause());
        c.slot().call(receiver, activation.argv);
    } else if (c.connectionType == Qt::BlockingQueuedConnection) {
        blocking_activate(c, activation);
    } else {
        queued_activate(c, activation);
    }
}
//! [deliver]

//! [do-activate]
void doActivate(ConnectionData *data, const Activation &activation) {
    const ConnectionDataPointer connections(activation.sender, data);
    // What is connected from here on gets a higher id, and waits for the next emit.
    const ConnectionId highestConnectionId =
        connections->currentConnectionId.load(std::memory_order_acquire);
    const SignalVector *signalVector = connections->signalVector.load(std::memory_order_acquire);

    for (int list = activation.signalIndex;; list = AnySignal) {
        Connection *c = signalVector->first(list);
        while (c && c->id.load(std::memory_order_relaxed) <= highestConnectionId) {
            if (c->isSingleShot)
                deliverOnce(*c, activation);
            else
                deliver(*c, activation);
            c = c->nextConnectionList.load(std::memory_order_acquire);
        }
        if (list == AnySignal)
            break;
    }
}
//! [do-activate]

} // namespace

//! [activate]
void QMetaObject::activate(QObject *sender, const QMetaObject *owner, int localIndex, void **argv) {
    const trace::Step step([&] { return trace::emitting(sender, owner, localIndex, argv); });
    ConnectionData *data = ConnectionData::of(sender);
    if (!data || QObjectPrivate::get(sender)->blockSig.load(std::memory_order_relaxed))
        return;
    const int signalIndex = signalOffset(owner) + localIndex;
    if (!data->isSignalConnected(signalIndex))
        return;

    void *noArguments[] = {nullptr};
    doActivate(data,
               {sender, owner, signalIndex, argv ? argv : noArguments, QThreadData::current()});
}
//! [activate]

Emitted miniqt::currentSignal(const QObject *receiver) {
    const ConnectionData *data = ConnectionData::of(receiver);
    const bool isInItsThread =
        QObjectPrivate::get(receiver)->threadData == QThreadData::currentIfKnown();
    if (!data || !isInItsThread || !data->currentSender)
        return {};
    const Emitted signal = data->currentSender->signal();
    // A sender that has been deleted is on no list.
    const std::lock_guard lock(signalSlotLock(receiver));
    for (const Connection *c = data->senders; c; c = c->next) {
        if (c->sender == signal.sender)
            return signal;
    }
    return {};
}
