#include "connect/connectionlists_p.h"
#include "connect/currentsender_p.h"
#include "object/qobject_p.h"

// Pure or not, a base's destructor is called by every derived destructor, so it needs a body.
QObjectData::~QObjectData() = default;

QObject::QObject() : QObject(*new QObjectPrivate) {}

QObject::QObject(QObjectPrivate &dd) : d_ptr(&dd) {
    d_ptr->q_ptr = this;
}

//! [destructor]
QObject::~QObject() {
    Q_D(QObject);
    d->blockSig = false; // whoever holds a pointer to this object must hear that it dangles
    emit destroyed(this);

    if (d->currentSender)
        d->currentSender->forgetReceiver();
    d->currentSender = nullptr;
    miniqt::disconnectAll(this);
}
//! [destructor]

QString QObject::objectName() const {
    Q_D(const QObject);
    return d->objectName;
}

void QObject::setObjectName(const QString &name) {
    Q_D(QObject);
    if (d->objectName == name)
        return;
    d->objectName = name;
    emit objectNameChanged(objectName(), QPrivateSignal()); // a copy: a slot may rename or delete
}
