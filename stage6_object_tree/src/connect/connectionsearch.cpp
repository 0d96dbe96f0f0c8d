#include "connect/connectionsearch_p.h"

#include "connect/connectiondata_p.h"
#include "ground/objectlock_p.h"
#include "object/qobject_p.h"

namespace miniqt {
namespace {

bool hasFewerSendersThan(const QObject *receiver, int limit) {
    const Connection *c = QObjectPrivate::get(receiver)->senders;
    for (; c && limit > 0; --limit)
        c = c->next;
    return limit > 0;
}

template <typename Visit>
void visitSignalLists(const ConnectionData &data, int signalIndex, Visit visit) {
    const bool isAny = signalIndex == AnySignal;
    const int end = isAny ? data.signalLimit() : std::min(signalIndex + 1, data.signalLimit());
    for (int index = isAny ? 0 : signalIndex; index < end; ++index) {
        for (Connection *c = data.listOf(index)->target(); c; c = c->nextConnectionList.target())
            visit(c);
    }
}

} // namespace

//! [find-connections]
std::vector<Connection *> findConnections(const QObject *sender, int signalIndex,
                                          const QObject *receiver, SlotKey key) {
    std::vector<Connection *> found;
    const auto keepIfMatching = [&](Connection *c) {
        if (c->sender == sender && (signalIndex == AnySignal || c->signal_index == signalIndex)
            && (!receiver || c->receiver == receiver) && c->slot.matches(key))
            found.push_back(c);
    };
    const ConnectionData *data = QObjectPrivate::get(sender)->connections;
    if (!data)
        return found;

    // Every match is on the lists of both objects, so it is enough to search the shorter side.
    if (receiver && hasFewerSendersThan(receiver, data->connectionCount())) {
        for (Connection *c = QObjectPrivate::get(receiver)->senders; c; c = c->next)
            keepIfMatching(c);
    } else {
        visitSignalLists(*data, signalIndex, keepIfMatching);
    }
    return found;
}
//! [find-connections]

// The pointers that these two return stay good only while no other thread disconnects.

std::vector<Connection *> connectionsFrom(const QObject *sender, int signalIndex) {
    const std::lock_guard lock(objectLock(sender));
    return findConnections(sender, signalIndex, nullptr, {});
}

std::vector<Connection *> connectionsTo(const QObject *receiver) {
    const std::lock_guard lock(objectLock(receiver));
    std::vector<Connection *> found;
    for (Connection *c = QObjectPrivate::get(receiver)->senders; c; c = c->next)
        found.push_back(c);
    return found;
}

bool hasConnections(const QObject *sender, int signalIndex) {
    const std::lock_guard lock(objectLock(sender));
    const ConnectionData *data = QObjectPrivate::get(sender)->connections;
    const Link *list = data ? data->listOf(signalIndex) : nullptr;
    return list && list->target();
}

} // namespace miniqt
