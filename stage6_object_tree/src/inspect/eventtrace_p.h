/// @file
/// The lines that events and threads add to the trace.
#pragma once

#include "inspect/eventobserver_p.h"
#include "inspect/trace_p.h"

class QEvent;
class QThreadData;

namespace miniqt::trace {

/// Returns `main`, or `thread 1` and so on in order of creation.
std::string threadName(const QThreadData &thread);
/// An event joins a queue. Its receiver may be another thread's, so its name is not read.
std::string posting(const QObject *receiver, const QEvent *event, int priority);
/// A queued call reaches its slot.
std::string placing(const QObject *receiver, int methodIndex, void **argv);
/// An event is delivered.
std::string sending(const QObject *receiver, const QEvent *event);

} // namespace miniqt::trace
