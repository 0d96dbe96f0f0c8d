#include "queued/queuedcalls_p.h"

#include "connect/connection_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/signalindex_p.h"
#include "events/postevent_p.h"
#include "ground/objectlock_p.h"
#include "ground/threaddata_p.h"
#include "object/qobject_p.h"
#include "queued/qmetacallevent_p.h"

#include <cstring>

namespace miniqt {
namespace {

// Returns the type as which an argument is copied, or warns and returns QMetaType::UnknownType.
int queuedType(const QMetaMethod &signal, int index) {
    const int type = signal.parameterType(index);
    if (QtPrivate::operationsOfType(type))
        return type;
    const char *name = QMetaObjectPrivate::parameterTypeName(signal, index);
    if (name[std::strlen(name) - 1] == '*')
        return QMetaType::VoidStar; // copying a pointer needs no knowledge of what it points at
    qWarning("QObject::connect: Cannot queue arguments of type '%s'\n"
             "(Make sure '%s' is registered using qRegisterMetaType().)",
             name, name);
    return QMetaType::UnknownType;
}

//! [post-if-connected]
// The receiver's destructor disconnects under this lock, and then drops its events. So either the
// test fails, or the event is in the queue in time to be dropped.
void postIfConnected(const Connection &c, std::unique_ptr<QEvent> event) {
    QObject *receiver = c.receiver;
    const std::lock_guard lock(objectLock(receiver));
    if (c.receiver)
        postLocked(receiver, event);
}
//! [post-if-connected]

void warnOfDeadlock(const Connection &c) {
    const QObject *receiver = c.receiver;
    if (!receiver)
        return;
    qWarning("Qt: Dead lock detected while activating a BlockingQueuedConnection: "
             "Sender is %s(%p), receiver is %s(%p)",
             classNameOf(c.sender), static_cast<const void *>(c.sender), classNameOf(receiver),
             static_cast<const void *>(receiver));
    qInfo("note: the thread would wait for itself, so the slot was not called");
}

} // namespace

bool checkCanQueue(const QMetaMethod &signal) {
    for (int index = 0; index < signal.parameterCount(); ++index) {
        if (queuedType(signal, index) == QMetaType::UnknownType)
            return false;
    }
    return true;
}

//! [activate-queued]
void activateQueued(Connection &c, const QMetaMethod &signal, void **argv) {
    if (c.cannotQueue)
        return;
    // Copy constructors are user code, so the event is finished before any lock is taken.
    auto call = std::make_unique<QueuedCall>(c.slot, Emitted{c.sender, c.signal_index});
    for (int index = 0; index < signal.parameterCount(); ++index) {
        const int type = queuedType(signal, index);
        if (type == QMetaType::UnknownType) {
            c.cannotQueue = true;
            return;
        }
        call->addArgument(type, argv[index + 1]);
    }
    postIfConnected(c, std::move(call));
}
//! [activate-queued]

//! [activate-blocking]
void activateBlocking(Connection &c, void **argv) {
    if (c.receiverThread == ThreadData::current()) {
        warnOfDeadlock(c);
        return;
    }
    auto call = std::make_unique<BlockingCall>(c.slot, Emitted{c.sender, c.signal_index}, argv);
    const std::future<void> done = call->done();
    postIfConnected(c, std::move(call));
    done.wait();
}
//! [activate-blocking]

void postDisconnectNotify(QObject *sender, int signalIndex) {
    const auto notify = [sender, signalIndex] {
        QObjectPrivate::disconnectNotify(sender, signalAt(sender->metaObject(), signalIndex));
    };
    std::unique_ptr<QEvent> call =
        std::make_unique<QueuedCall>(Slot(QtPrivate::makeSlotObject<void (*)()>(notify)));
    postLocked(sender, call);
}

} // namespace miniqt
