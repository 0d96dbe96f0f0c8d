// The birth and death of an object, and its name.
#include "qobject_p.h"
#include "qthreaddata_p.h"

QObject::QObject(QObject *parent) : QObject(*new QObjectPrivate, parent) {}

QObject::QObject(QObjectPrivate &dd, QObject *parent) : d_ptr(&dd) {
    dd.q_ptr = this;
    dd.threadData = QThreadData::current();
    setParent(parent);
}

QObject::~QObject() {
    Q_D(QObject);
    d->wasDeleted = true;
    if (d->sharedRefcount)
        d->sharedRefcount->isAlive = false;
    // Whoever holds a pointer must hear of this, even if signals are blocked.
    d->blockSig = false;
    emit destroyed(this);
    d->disconnectBothEnds();
    // A dying child takes itself off the list, and may add or delete others, so we keep no place.
    while (!d->children.isEmpty())
        delete d->children.first();
    setParent(nullptr);
    d->threadData->forget(this);
}

QString QObject::objectName() const {
    Q_D(const QObject);
    return d->objectName;
}

void QObject::setObjectName(const QString &name) {
    Q_D(QObject);
    if (d->objectName == name)
        return;
    d->objectName = name;
    emit objectNameChanged(name);
}

bool QObject::inherits(const char *className) const {
    const QMetaObject *m = metaObject();
    while (m && QByteArray(m->className()) != className)
        m = m->superClass();
    return m != nullptr;
}
