// Must not compile: a public header does not know what its private class derives from.
#include <QObject>

//! [class]
class WidgetPrivate;

class Widget : public QObject {
    WidgetPrivate *d_func() { return static_cast<WidgetPrivate *>(d_ptr.get()); }
};
//! [class]
