/// @file
/// Names for objects and slots, free of addresses, so that two runs print the same text.
#pragma once

#include <string>

class QObject;

namespace miniqt {

/// Returns the class of @p object and its name, if it has one: `Button "ok"`.
std::string describeObject(const QObject *object);

/// Returns the signature of the method of @p receiver with this @p methodIndex. A slot that is no
/// row of the tables has no name, and is called `method 7`, or `slot object` if it has no index.
std::string describeSlot(const QObject *receiver, int methodIndex);

} // namespace miniqt
