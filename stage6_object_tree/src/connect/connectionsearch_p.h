/// @file
/// Finding connections on the two lists.
#pragma once

#include "connect/connectionlists_p.h"

namespace miniqt {

/// Says which connections a disconnect, or the check for a unique connection, is looking for.
struct ConnectionPattern {
    const QObject *sender;     ///< Never null.
    const QObject *receiver;   ///< Null matches any.
    SlotKey slot;              ///< A wildcard matches any.
    bool stopsAtFirst = false; ///< Whether only the oldest match on each list is wanted.
};

/// Returns the matches on the one list @p signalIndex, which may be list -1, oldest first.
/// Needs the locks of the sender and the receiver.
std::vector<Connection *> findOnList(const ConnectionPattern &pattern, int signalIndex);

/// The same, but AnySignal stands for all the lists.
std::vector<Connection *> findConnections(const ConnectionPattern &pattern, int signalIndex);

} // namespace miniqt
