/// @file
/// A picture of live objects and their connections.
/// Include as: <MiniQtInspect>
#pragma once

#include <string>
#include <vector>

class QObject;

namespace miniqt {

/// Returns a Graphviz graph of @p objects and of every object that can be reached from them. Each
/// connection is drawn once, on both of its lists. Render it with `dot -Tsvg`.
/// Nothing may change those objects during the call.
std::string dumpObjectGraph(const std::vector<const QObject *> &objects);

} // namespace miniqt
