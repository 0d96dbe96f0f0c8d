/// @file
/// The general forms of addConnection() and removeConnections(), for connecting by index.
#pragma once

#include "connect/connectionsearch_p.h"

namespace miniqt {

/// Connects without asking whether the arguments can be queued. @p signalIndex may be -1.
/// @p argumentTypes is null, or lasts as long as the program.
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot &&slot, SlotKey key,
                                      Qt::ConnectionType type, const int *argumentTypes);

/// Removes what findConnections() finds, and returns whether there was anything.
bool removeConnections(const ConnectionPattern &pattern, int signalIndex);

} // namespace miniqt
