// Some of the book's programs also draw a figure, which only MiniQt can do. On Qt that scene stops.
#pragma once

#include <QObject>

#include <string>
#include <vector>

namespace miniqt {

inline std::string dumpObjectGraph(const std::vector<const QObject *> &) {
    qFatal("Only MiniQt can draw its objects.");
}

} // namespace miniqt
