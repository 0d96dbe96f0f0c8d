/// @file
/// Delivering a signal through the receiver's event queue.
#pragma once

#include "connect/activation_p.h"

namespace miniqt {

/// Posts a call of the slot of @p c, with copies of the arguments of @p activation.
void queued_activate(Connection &c, const Activation &activation);

/// Posts a call of the slot of @p c with those very arguments, and waits until it is over.
void blocking_activate(Connection &c, const Activation &activation);

} // namespace miniqt
