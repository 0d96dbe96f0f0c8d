#include "connect/connectionlists_p.h"
#include "connect/currentsender_p.h"
#include "inspect/observer_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

// Pure or not, a base's destructor is called by every derived destructor, so it needs a body.
QObjectData::~QObjectData() = default;

QObject::QObject() : QObject(*new QObjectPrivate) {}

QObject::QObject(QObjectPrivate &dd) : d_ptr(&dd) {
    d_ptr->q_ptr = this;
    trace::tell(&Observer::constructing, this);
}

//! [destructor]
QObject::~QObject() {
    const trace::Span span(&Observer::destroying, this);
    Q_D(QObject);
    d->blockSig = false; // whoever holds a pointer to this object must hear that it dangles
    emit destroyed(this);

    if (d->currentSender)
        d->currentSender->forgetReceiver();
    d->currentSender = nullptr;
    disconnectAll(this);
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
