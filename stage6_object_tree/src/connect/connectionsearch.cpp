#include "connect/connectionsearch_p.h"

#include "connect/connectiondata_p.h"
#include "ground/objectlock_p.h"

#include <algorithm>

namespace miniqt {
namespace {

const SignalVector *signalVectorOf(const QObject *sender) {
    const ConnectionData *data = ConnectionData::of(sender);
    return data ? data->signalVector.load(std::memory_order_relaxed) : nullptr;
}

Connection *sendersOf(const QObject *receiver) {
    const ConnectionData *data = ConnectionData::of(receiver);
    return data ? data->senders : nullptr;
}

std::vector<Connection *> findAmongSenders(const ConnectionPattern &pattern, int signalIndex) {
    std::vector<Connection *> found;
    for (Connection *c = sendersOf(pattern.receiver); c; c = c->next) {
        if (c->sender == pattern.sender && c->signal_index == signalIndex
            && c->slot().matches(pattern.slot))
            found.push_back(c);
    }
    std::reverse(found.begin(), found.end());
    if (pattern.stopsAtFirst && !found.empty())
        found.resize(1);
    return found;
}

} // namespace

//! [find-connections]
// Qt walks the signal's list, so disconnecting a signal's receivers one by one takes quadratic
// time. But every match is on the receiver's list too. This steps along both, and turns to that one
// if it proves the shorter.
std::vector<Connection *> findOnList(const ConnectionPattern &pattern, int signalIndex) {
    const SignalVector *vector = signalVectorOf(pattern.sender);
    const Connection *incoming = pattern.receiver ? sendersOf(pattern.receiver) : nullptr;
    std::vector<Connection *> found;
    for (auto *c = vector ? vector->first(signalIndex) : nullptr; c; c = c->nextConnectionList) {
        if (pattern.receiver) {
            if (!incoming)
                return findAmongSenders(pattern, signalIndex);
            incoming = incoming->next;
        }
        if ((!pattern.receiver || c->receiver == pattern.receiver)
            && c->slot().matches(pattern.slot)) {
            found.push_back(c);
            if (pattern.stopsAtFirst)
                break;
        }
    }
    return found;
}
//! [find-connections]

std::vector<Connection *> findConnections(const ConnectionPattern &pattern, int signalIndex) {
    if (signalIndex != AnySignal)
        return findOnList(pattern, signalIndex);
    std::vector<Connection *> found;
    const SignalVector *vector = signalVectorOf(pattern.sender);
    for (int index = AnySignal; vector && index < vector->count(); ++index) {
        if (vector->first(index)) {
            const std::vector<Connection *> more = findOnList(pattern, index);
            found.insert(found.end(), more.begin(), more.end());
        }
    }
    return found;
}

// The pointers that these two return stay good only while no other thread disconnects.

std::vector<Connection *> connectionsFrom(const QObject *sender, int signalIndex) {
    const std::lock_guard lock(signalSlotLock(sender));
    return findConnections({sender, nullptr, {}}, signalIndex);
}

std::vector<Connection *> connectionsTo(const QObject *receiver) {
    const std::lock_guard lock(signalSlotLock(receiver));
    std::vector<Connection *> found;
    for (Connection *c = sendersOf(receiver); c; c = c->next)
        found.push_back(c);
    return found;
}

bool hasConnections(const QObject *sender, int signalIndex) {
    const ConnectionData *data = ConnectionData::of(sender);
    return data && data->isSignalConnected(signalIndex);
}

} // namespace miniqt
