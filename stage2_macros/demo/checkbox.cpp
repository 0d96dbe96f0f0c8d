#include "checkbox.h"

#include "button_p.h"

//! [checkbox]
// No private class derives from this one, so it needs no header.
class CheckBoxPrivate : public ButtonPrivate {
public:
    bool checked = false;
};

CheckBox::CheckBox() : Button(*new CheckBoxPrivate) {}
//! [checkbox]

bool CheckBox::isChecked() const {
    Q_D(const CheckBox);
    return d->checked;
}

void CheckBox::clickEvent() {
    Q_D(CheckBox);
    d->checked = !d->checked;
}
