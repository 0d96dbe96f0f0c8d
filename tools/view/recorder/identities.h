// Numbers for objects and connections. An address is used again, and a number never is.
// Everything here needs the recorder's lock, which a Record holds.
#pragma once

#include <string>
#include <vector>

class QObject;

namespace miniqt {
struct Connection;
}

namespace recorder {

/// Gives @p object, whose constructor has begun, a new number.
int addObject(const QObject *object);
/// Notes that @p object may no longer be looked at, and returns its number.
int retireObject(const QObject *object);
/// Returns the number of the last object that was at @p address, or 0 if none was.
int numberOfObject(const void *address);
/// Returns the number of @p object, which the program is using, and records its class if that is
/// news.
int meetObject(const QObject *object);
/// Records the classes of this thread's newest objects. QObject's constructor cannot see them.
void meetNewObjects();

/// What is kept of a connection.
struct KnownConnection {
    int number = 0;
    std::vector<std::string> parameterTypes; ///< Of its signal.
};

/// Gives @p c a new number.
KnownConnection &addConnection(const miniqt::Connection &c);
/// Returns what is kept of @p c. If it was made before the recording began, its number is 0.
const KnownConnection &knownConnection(const miniqt::Connection &c);

} // namespace recorder
