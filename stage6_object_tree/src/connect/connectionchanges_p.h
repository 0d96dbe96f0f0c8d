/// @file
/// The general forms of addConnection() and removeConnections(), for connecting by index, and the
/// removal of a single-shot connection.
#pragma once

#include "connect/connectionsearch_p.h"
#include "ground/qevent.h"

#include <memory>

namespace miniqt {

/// Connects without asking whether the arguments can be queued. @p signalIndex may be -1.
/// @p argumentTypes is null, or lasts as long as the program.
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot &&slot, SlotKey key,
                                      Qt::ConnectionType type, const int *argumentTypes);

/// Removes what findConnections() finds, and returns whether there was anything.
bool removeConnections(const ConnectionPattern &pattern, int signalIndex);

/// Removes @p c for an emit that stands on it, and posts @p call, if any, to its receiver. Returns
/// false, and posts nothing, if it had been removed already: of all emits, one gets true.
bool removeSingleShot(Connection &c, std::unique_ptr<QEvent> call = nullptr);

} // namespace miniqt
