/// @file
/// Transitions that are taken when time runs out.
#pragma once

#include <QState>

/// Adds a transition to @p target, taken once @p source has been active for @p milliseconds.
/// Returns it, or null if @p source refuses it.
QAbstractTransition *addTimeout(QState *source, int milliseconds, QAbstractState *target);
