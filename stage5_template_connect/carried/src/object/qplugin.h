// Copied from stage3_moc_tables/src/object/qplugin.h by ./course sync. Edit it there.
/// @file
/// The header that programs include for Q_DECLARE_INTERFACE(). MiniQt loads no plugins.
/// Include as: <QtPlugin>
#pragma once

#include "object/qobject.h"

/// Nothing: the class compiles, and is no plugin.
#define Q_PLUGIN_METADATA(...)
