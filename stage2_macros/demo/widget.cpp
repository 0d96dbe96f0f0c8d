#include "widget_p.h"

//! [constructors]
Widget::Widget() : Widget(*new WidgetPrivate) {}

Widget::Widget(WidgetPrivate &dd) : QObject(dd) {}
//! [constructors]

//! [accessors]
bool Widget::isEnabled() const {
    Q_D(const Widget);
    return d->enabled;
}

void Widget::setEnabled(bool enabled) {
    Q_D(Widget);
    d->enabled = enabled;
}
//! [accessors]
