// Chapter 9: a slot whose parameter the signal cannot supply.
#include <QObject>

//! [mistake]
struct Counter : QObject {
    void setValue(int value);
};

void wire(QObject *named, Counter *counter) {
    QObject::connect(named, &QObject::objectNameChanged, counter, &Counter::setValue);
}
//! [mistake]
