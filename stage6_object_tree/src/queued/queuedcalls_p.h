/// @file
/// Delivering a signal through the receiver's event queue.
#pragma once

#include "meta/qmetamethod.h"

namespace miniqt {

struct Connection;

/// Returns whether every argument of @p signal can be copied, and warns if not.
bool checkCanQueue(const QMetaMethod &signal);

/// Posts a call of the slot of @p c with copies of @p argv, the arguments of @p signal.
void activateQueued(Connection &c, const QMetaMethod &signal, void **argv);

/// Posts a call of the slot of @p c with @p argv itself, and waits until it is over.
void activateBlocking(Connection &c, void **argv);

/// Has the thread of @p sender call its disconnectNotify(). Needs the sender's object lock.
void postDisconnectNotify(QObject *sender, int signalIndex);

} // namespace miniqt
