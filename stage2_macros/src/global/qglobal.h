/// @file
/// The few definitions that every other header builds on.
/// Include as: <QtGlobal>
#pragma once

#include "global/qdisablecopy.h"
#include "global/qdpointer.h"
