#include "object/qobject_p.h"

// Pure or not, a base's destructor is called by every derived destructor, so it needs a body.
QObjectData::~QObjectData() = default;

//! [constructors]
QObject::QObject() : QObject(*new QObjectPrivate) {}

QObject::QObject(QObjectPrivate &dd) : d_ptr(&dd) {
    d_ptr->q_ptr = this;
}
//! [constructors]

QObject::~QObject() = default;
