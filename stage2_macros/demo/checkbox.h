/// @file
/// The third level of the widget family.
#pragma once

#include "button.h"

class CheckBoxPrivate;

/// A button that each click turns on or off.
class CheckBox : public Button {
    Q_DECLARE_PRIVATE(CheckBox)

public:
    /// Makes a box that is not checked.
    CheckBox();

    /// Returns whether the box is checked.
    bool isChecked() const;

protected:
    /// Turns the box on or off.
    void clickEvent() override;
};
