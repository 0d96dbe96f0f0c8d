/// @file
/// A dialog that lasts for one function call.
#pragma once

#include "widget.h"

#include <functional>

/// Builds the dialog, calls @p show with it, and destroys it.
void askToQuit(const std::function<void(const Widget &)> &show);
