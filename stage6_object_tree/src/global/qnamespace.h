/// @file
/// The enums of the Qt namespace.
/// Include as: <Qt>
#pragma once

#include "global/qglobal.h"

/// Enums that several classes share.
namespace Qt {

//! [connection-type]
/// How a connection calls its slot.
enum ConnectionType {
    AutoConnection = 0,   ///< At each emit: direct in the receiver's thread, queued in any other.
    DirectConnection = 1, ///< Calls the slot in the emitting thread, before the emit returns.
    QueuedConnection = 2, ///< Copies the arguments; the receiver's event loop calls the slot.
    BlockingQueuedConnection = 3, ///< Queued, and the emitting thread waits for the slot.
    UniqueConnection = 0x80,      ///< A flag: the connect fails if that connection already exists.
    SingleShotConnection = 0x100, ///< A flag, from Qt 6: the first emit removes the connection.
};
//! [connection-type]

/// How far QObject::findChild() looks.
enum FindChildOption {
    FindDirectChildrenOnly = 0,  ///< At the children.
    FindChildrenRecursively = 1, ///< At all descendants.
};
/// A combination of FindChildOption values.
using FindChildOptions = QFlags<FindChildOption>;

/// Priorities for QCoreApplication::postEvent(). Any other int will do as well.
enum EventPriority {
    HighEventPriority = 1,   ///< Delivered first.
    NormalEventPriority = 0, ///< The default.
    LowEventPriority = -1,   ///< Delivered last.
};

/// How late or early a timer may fire. MiniQt treats all of them as precise.
enum TimerType {
    PreciseTimer,    ///< To the millisecond.
    CoarseTimer,     ///< Within 5%.
    VeryCoarseTimer, ///< To the second.
};

/// An opaque value, such as a thread's id.
using HANDLE = void *;

} // namespace Qt

namespace QtPrivate {

/// Returns how a connection of @p type calls its slot: one of the first four values.
constexpr int withoutFlags(int type) {
    return type & ~(Qt::UniqueConnection | Qt::SingleShotConnection);
}

} // namespace QtPrivate
