/// @file
/// Marks that bindings, hand-written meta-objects and documentation tools put in a class.
#pragma once

#include "global/qglobal.h"

#ifdef Q_MOC_RUN
#define Q_OBJECT_FAKE
#else
/// Q_OBJECT for a class that defines the members itself: the generator does not see it.
#define Q_OBJECT_FAKE Q_OBJECT
#endif

/// Names @p object, a pointer, after its variable.
#define Q_SET_OBJECT_NAME(object) (object)->setObjectName(QLatin1String(#object))

/// The most arguments that QMetaMethod::invoke() can pass.
#define Q_METAMETHOD_INVOKE_MAX_ARGS 10

/// @cond
#define Q_OBJECT_CHECK
#define Q_OVERRIDE(text)
#define QDOC_PROPERTY(text)
#define Q_DECL_HIDDEN_STATIC_METACALL Q_DECL_HIDDEN
#define Q_OBJECT_NO_OVERRIDE_WARNING QT_WARNING_DISABLE_CLANG("-Winconsistent-missing-override")
#define Q_OBJECT_NO_ATTRIBUTES_WARNING QT_WARNING_DISABLE_GCC("-Wattributes")
/// @endcond
