/// @file
/// The library's own way to post and deliver events.
#pragma once

#include "ground/qevent.h"

#include <memory>

class QThreadData;

namespace miniqt {

/// Queues @p event in the thread of @p receiver, and wakes that thread. Needs the object lock of
/// the receiver, which keeps it in that thread. If the event would repeat one that is waiting, it
/// stays with the caller, to be deleted after the unlock.
void postLocked(QObject *receiver, std::unique_ptr<QEvent> &event, int priority = 0);

/// Delivers the waiting events of @p thread, the current one, and returns whether there were any.
/// A non-null @p receiver or non-zero @p type leaves all others in the queue.
bool sendPostedEvents(QThreadData &thread, QObject *receiver = nullptr, int type = 0);

} // namespace miniqt
