#include "object/qobject_p.h"

// Pure or not, a base's destructor is called by every derived destructor, so it needs a body.
QObjectData::~QObjectData() = default;

QObject::QObject() : QObject(*new QObjectPrivate) {}

QObject::QObject(QObjectPrivate &dd) : d_ptr(&dd) {
    d_ptr->q_ptr = this;
}

QObject::~QObject() = default;

QString QObject::objectName() const {
    Q_D(const QObject);
    return d->objectName;
}

void QObject::setObjectName(const QString &name) {
    Q_D(QObject);
    d->objectName = name;
}
