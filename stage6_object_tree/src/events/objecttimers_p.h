/// @file
/// What the rest of the library needs from the timers of objects.
#pragma once

class QObject;
class QThreadData;

namespace miniqt {

/// Fires each timer of @p thread, the current one, that is due; returns whether any was.
bool activateTimers(QThreadData &thread);

/// Returns the milliseconds until the timer @p id of @p object is due, or -1 if it is not running.
int remainingTime(const QObject *object, int id);

/// Kills the timers of @p object, which is being destroyed.
void killAllTimers(QObject *object);

} // namespace miniqt
