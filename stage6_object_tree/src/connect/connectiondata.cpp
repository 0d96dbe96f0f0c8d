#include "connect/connectiondata_p.h"

#include "ground/objectlock_p.h"
#include "inspect/observer_p.h"

#include <algorithm>
#include <limits>

namespace miniqt {

// Sizes double, so that connecting signals in rising order stays linear.
void ConnectionData::resizeSignalVector(int count) {
    SignalVector *outgrown = signalVector.load(std::memory_order_relaxed);
    signalVector.store(new SignalVector(std::max(count, 2 * signalVectorCount()), outgrown),
                       std::memory_order_release);
}

// An id only has to tell old connections from new ones. So when the numbers run out, all that exist
// get the lowest. An emit that acquires one of the new, low ids sees that.
void ConnectionData::restartConnectionIds() {
    for (int index = AnySignal; index < signalVectorCount(); ++index) {
        for (Connection *c = connectionsForSignal(index).first; c; c = c->nextConnectionList)
            c->id.store(1, std::memory_order_relaxed);
    }
    currentConnectionId.store(1, std::memory_order_release);
}

//! [add]
void ConnectionData::addConnection(Connection *c, ConnectionData &receiver) {
    if (!signalVector || c->signal_index >= signalVectorCount())
        resizeSignalVector(c->signal_index + 1);
    if (currentConnectionId == std::numeric_limits<ConnectionId>::max())
        restartConnectionIds();

    const ConnectionId id = currentConnectionId + 1;
    c->id.store(id, std::memory_order_relaxed);
    currentConnectionId.store(id, std::memory_order_release);

    c->prev = &receiver.senders;
    c->next = std::exchange(receiver.senders, c);
    if (c->next)
        c->next->prev = &c->next;

    ConnectionList &list = connectionsForSignal(c->signal_index);
    Connection *before = std::exchange(list.last, c);
    c->prevConnectionList = before;
    // Last, because from here on an emit can find it.
    (before ? before->nextConnectionList : list.first).store(c, std::memory_order_release);
}
//! [add]

//! [remove]
void ConnectionData::removeConnection(Connection *c) {
    trace::tell(&Observer::removing, *c);
    // Released, for a thread that learns of the removal from this pointer alone.
    c->receiver.store(nullptr, std::memory_order_release);

    *c->prev = c->next;
    if (c->next)
        c->next->prev = c->prev;

    // Its own nextConnectionList stays as it is, for an emit that stands on it.
    ConnectionList &list = connectionsForSignal(c->signal_index);
    Connection *before = c->prevConnectionList;
    Connection *after = c->nextConnectionList.load(std::memory_order_relaxed);
    (before ? before->nextConnectionList : list.first).store(after, std::memory_order_release);
    (after ? after->prevConnectionList : list.last) = before;

    c->next = std::exchange(orphaned, c);
}
//! [remove]

//! [clean]
void ConnectionData::cleanOrphanedConnections(Garbage &garbage) {
    if (!ref.isOneOrElseAskEmits())
        return;
    // No emit is running, and one that begins now cannot reach an orphan.
    garbage.add(std::exchange(orphaned, nullptr));
    if (currentConnectionId.load(std::memory_order_relaxed) == 0)
        delete this; // the one count was that of an object that has died
}

void ConnectionDataPointer::endEmitAndClean() {
    Garbage garbage;
    const std::lock_guard lock(signalSlotLock(m_sender));
    m_data->ref.endEmit();
    m_data->cleanOrphanedConnections(garbage);
}
//! [clean]

} // namespace miniqt
