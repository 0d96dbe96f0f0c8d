// Copied from stage4_string_connect/src/connect/connectionlists_p.h by ./course sync. Edit it there.
/// @file
/// What the rest of the library may do to the connection lists. By now every string is a number.
#pragma once

#include "connect/slot_p.h"

#include <vector>

namespace miniqt {

/// As a signal index: every signal.
constexpr int AnySignal = -1;

/// Connects, and tells the sender. If @p type has Qt::UniqueConnection and @p key names a slot that
/// the signal already calls on @p receiver, does nothing and returns an empty handle.
QMetaObject::Connection addConnection(const QObject *sender, int signalIndex,
                                      const QObject *receiver, Slot slot, SlotKey key,
                                      Qt::ConnectionType type);

/// Removes the connections of @p sender that match; a null @p receiver matches every one.
/// Returns whether there were any. Telling the sender is left to the caller.
bool removeConnections(const QObject *sender, int signalIndex, const QObject *receiver,
                       SlotKey key);

/// Removes @p connection and tells the sender. Returns false if it had been removed already.
bool removeConnection(Connection *connection);

/// Removes every connection from and to @p object, which is being destroyed.
void disconnectAll(QObject *object);

/// Returns the connections of one signal of @p sender, or of AnySignal, in calling order.
std::vector<Connection *> connectionsFrom(const QObject *sender, int signalIndex);

/// Returns the connections that call @p receiver, newest first.
std::vector<Connection *> connectionsTo(const QObject *receiver);

/// Returns whether one signal of @p sender has a connection.
bool hasConnections(const QObject *sender, int signalIndex);

/// A signal that is being delivered.
struct Emitted {
    QObject *sender = nullptr; ///< Null if there is none.
    int signalIndex = -1;      ///< Which of its signals.
};

/// Returns the signal that is calling a slot of @p receiver, if its sender is still connected.
Emitted currentSignal(const QObject *receiver);

} // namespace miniqt
