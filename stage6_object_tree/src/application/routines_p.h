/// @file
/// What an application does first and last, besides looking after its events.
#pragma once

namespace miniqt {

/// Gives the new application its default name, and calls the pre routines.
void startApplication();

/// Calls the post routines, and notes that the application is closing down.
void callPostRoutines();

/// Waits for the global thread pool, and deletes what this thread has in QThreadStorage.
void finishApplicationThreads();

/// Makes the program's name the application's, unless it has been given one.
void nameApplicationAfterProgram();

} // namespace miniqt
