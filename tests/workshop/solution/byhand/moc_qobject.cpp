// What Q_OBJECT declares in QObject itself.
#include "qobject.h"

static const char *const qt_meta_stringdata_QObject[] = {"QObject"};

static const uint qt_meta_data_QObject[] = {
    0,    // className
    0, 0, // methods
    0,    // signalCount
};

const QMetaObject QObject::staticMetaObject = {
    {nullptr, qt_meta_stringdata_QObject, qt_meta_data_QObject, nullptr}};

const QMetaObject *QObject::metaObject() const {
    return &staticMetaObject;
}
