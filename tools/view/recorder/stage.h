// What differs between the stages. A build has either stage4.cpp, also for stage 5, or stage6.cpp.
#pragma once

class QObject;

namespace miniqt {
struct Connection;
}

namespace recorder {

class Fields;

/// Returns the library's number for the calling thread, or -1 if it has none yet.
int currentThreadNumber();
/// Returns the number of the thread that @p object lives in.
int threadNumberOf(const QObject *object);
/// Returns whether that is the calling thread, so that no other may be changing @p object.
bool livesHere(const QObject *object);

/// Adds what only this stage knows of the class of @p object.
void describeClassFurther(Fields &fields, const QObject *object);
/// Adds what only this stage knows of @p c.
void describeConnectionFurther(Fields &fields, const miniqt::Connection &c);
/// Starts to record the steps that only this stage has.
void recordFurtherSteps();

} // namespace recorder
