/// @file
/// Button's private class.
#pragma once

#include "button.h"
#include "widget_p.h"

//! [button-private]
/// Button's data, and the helper functions that would have been its private ones.
class ButtonPrivate : public WidgetPrivate {
    Q_DECLARE_PUBLIC(Button)

public:
    void acceptClick();

    int clickCount = 0;
};
//! [button-private]
