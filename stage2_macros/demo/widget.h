/// @file
/// The first level of a widget family that draws nothing: Widget, Button, CheckBox.
#pragma once

#include <QObject>

//! [widget]
class WidgetPrivate;

/// Something on a screen, which the user can use unless it is disabled.
class Widget : public QObject {
    Q_DECLARE_PRIVATE(Widget)

public:
    /// Makes an enabled widget.
    Widget();

    /// Returns whether the widget reacts to the user.
    bool isEnabled() const;
    /// Sets whether the widget reacts to the user.
    void setEnabled(bool enabled);

protected:
    /// Lets a subclass supply its own private object. Takes ownership of @p dd.
    explicit Widget(WidgetPrivate &dd);
};
//! [widget]
