/// @file
/// The parts of the demo, one to a file, in the order in which they run.
#pragma once

/// Who deletes whom, and how to find things in a tree.
void showTree();
/// Sending, filtering and posting events, and deleteLater().
void showEvents();
/// Timers, which are events too.
void showTimers();
/// A state machine made of all the above.
void showStateMachine();
/// A worker object in a thread of its own.
void showWorkerThread();
