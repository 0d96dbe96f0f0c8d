#include "button_p.h"

//! [constructors]
Button::Button() : Button(*new ButtonPrivate) {}

Button::Button(ButtonPrivate &dd) : Widget(dd) {}
//! [constructors]

//! [click]
void Button::click() {
    Q_D(Button);
    if (d->enabled) // Widget's data, through the same pointer.
        d->acceptClick();
}

void ButtonPrivate::acceptClick() {
    Q_Q(Button);
    ++clickCount;
    q->clickEvent(); // Protected, but a private class is a friend of its public class.
}
//! [click]

int Button::clickCount() const {
    Q_D(const Button);
    return d->clickCount;
}

void Button::clickEvent() {}
