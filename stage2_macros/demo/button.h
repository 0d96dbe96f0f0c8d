/// @file
/// The second level of the widget family.
#pragma once

#include "widget.h"

class ButtonPrivate;

/// A widget that can be clicked.
class Button : public Widget {
    Q_DECLARE_PRIVATE(Button)

public:
    /// Makes a button that has never been clicked.
    Button();

    /// Clicks the button, unless it is disabled.
    void click();
    /// Returns how many clicks the button has accepted.
    int clickCount() const;

protected:
    /// Lets a subclass supply its own private object. Takes ownership of @p dd.
    explicit Button(ButtonPrivate &dd);

    /// Called after each accepted click. Does nothing unless a subclass overrides it.
    virtual void clickEvent();
};
