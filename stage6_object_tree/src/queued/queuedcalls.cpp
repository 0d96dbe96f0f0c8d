#include "queued/queuedcalls_p.h"

#include "connect/connectionchanges_p.h"
#include "connect/connectwarnings_p.h"
#include "events/postevent_p.h"
#include "ground/objectlock_p.h"
#include "inspect/eventobserver_p.h"
#include "queued/argumenttypes_p.h"
#include "queued/qmetacallevent_p.h"

#include <memory>

namespace miniqt {
namespace {

//! [post-if-connected]
// The receiver's destructor disconnects under this lock, and then drops its events. So either the
// test fails, or the event is in the queue in time to be dropped.
void postIfConnected(Connection &c, std::unique_ptr<QEvent> event) {
    trace::tell(&EventObserver::queuing, c, event.get());
    if (c.isSingleShot) {
        removeSingleShot(c, std::move(event));
        return;
    }
    QObject *receiver = c.receiver;
    const std::lock_guard lock(signalSlotLock(receiver));
    if (c.receiver)
        postLocked(receiver, event);
}
//! [post-if-connected]

void warnOfDeadlock(const Connection &c) {
    const QObject *receiver = c.receiver;
    if (!receiver)
        return;
    trace::tell(&EventObserver::avoidingDeadlock, c);
    qWarning("Qt: Dead lock detected while activating a BlockingQueuedConnection: "
             "Sender is %s(%p), receiver is %s(%p)",
             classNameOf(c.sender), static_cast<const void *>(c.sender), classNameOf(receiver),
             static_cast<const void *>(receiver));
    qInfo("note: the thread would wait for itself, so the slot was not called");
}

} // namespace

//! [activate-queued]
void queued_activate(Connection &c, const Activation &activation) {
    const int *types = c.argumentTypes.load(std::memory_order_acquire);
    if (!types) {
        types = queuedConnectionTypes(activation.signal());
        c.rememberArgumentTypes(types);
    }
    if (types == DirectConnectionOnly)
        return;

    // Copy constructors are user code, so the event is finished before any lock is taken.
    auto event = std::make_unique<QMetaCallEvent>(c.slot(), activation.cause());
    for (int index = 0; types[index] != QMetaType::UnknownType; ++index)
        event->addArgument(types[index], activation.argv[index + 1]);
    postIfConnected(c, std::move(event));
}
//! [activate-queued]

//! [activate-blocking]
void blocking_activate(Connection &c, const Activation &activation) {
    if (c.receiverThreadData == activation.currentThread) {
        warnOfDeadlock(c);
        return;
    }
    Semaphore semaphore;
    auto event =
        std::make_unique<QMetaCallEvent>(c.slot(), activation.cause(), activation.argv, semaphore);
    postIfConnected(c, std::move(event));
    semaphore.acquire();
}
//! [activate-blocking]

} // namespace miniqt
