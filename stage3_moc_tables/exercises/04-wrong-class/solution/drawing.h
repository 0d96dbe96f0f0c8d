/// @file
/// Saving a shape, and making it again.
#pragma once

#include "shapes.h"

#include <memory>
#include <string>

/// Returns the name under which @p shape is saved.
std::string savedName(const Shape &shape);

/// Makes the shape that was saved as @p name. Returns null if there is no such shape.
std::unique_ptr<QObject> restore(const std::string &name);
