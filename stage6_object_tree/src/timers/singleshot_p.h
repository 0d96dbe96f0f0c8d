/// @file
/// What the end of a thread needs from QTimer::singleShot().
#pragma once

class QThreadData;

namespace miniqt {

/// Deletes the single shots of @p thread, the current one, that have not fired and now never will.
void deletePendingSingleShots(QThreadData &thread);

} // namespace miniqt
