/// @file
/// Widget's private class. It has a header because ButtonPrivate derives from it.
#pragma once

#include "widget.h"

#include <private/qobject_p.h>

//! [widget-private]
/// Widget's data.
class WidgetPrivate : public QObjectPrivate {
    Q_DECLARE_PUBLIC(Widget)

public:
    bool enabled = true;
};
//! [widget-private]
