/// @file
/// Finding connections on the two lists.
#pragma once

#include "connect/connectionlists_p.h"

namespace miniqt {

/// Returns the connections of @p sender that match, where AnySignal and a null @p receiver match
/// all. Needs the object locks of the sender and the receiver.
std::vector<Connection *> findConnections(const QObject *sender, int signalIndex,
                                          const QObject *receiver, SlotKey key);

} // namespace miniqt
