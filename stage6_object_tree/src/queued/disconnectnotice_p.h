/// @file
/// Telling a sender that a receiver has died in another thread.
#pragma once

class QObject;

namespace miniqt {

/// Has the thread of @p sender call its disconnectNotify(). Needs the sender's lock.
/// However many receivers die before that thread's loop takes a turn, only one event waits.
void postDisconnectNotify(QObject *sender, int signalIndex);

} // namespace miniqt
