// The birth and death of an object.

#include "connect/connectionlists_p.h"
#include "events/objecttimers_p.h"
#include "events/qcoreapplication.h"
#include "extras/qhooks_p.h"
#include "ground/threaddata_p.h"
#include "inspect/observer_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"
#include "tree/childlist_p.h"

using namespace miniqt;

QObjectData::QObjectData() : isWidget(false), wasDeleted(false), isDeletingChildren(false) {}

// Pure or not, a base's destructor is called by every derived destructor, so it needs a body.
QObjectData::~QObjectData() = default;

QObjectPrivate::~QObjectPrivate() {
    if (metaObject)
        metaObject->objectDestroyed(q_ptr);
    delete extra();
    if (QThreadData *data = threadData)
        data->deref();
}

ExtraData &QObjectPrivate::ensureExtra() {
    if (!extra()) {
        // Another thread may get here at the same time. The first to finish wins.
        auto *made = new ExtraData;
        if (ExtraData *none = nullptr; !m_extraData.compare_exchange_strong(none, made))
            delete made;
    }
    return *extra();
}

QObject::QObject(QObject *parent) : QObject(*new QObjectPrivate, parent) {}

//! [constructor]
QObject::QObject(QObjectPrivate &dd, QObject *parent) : d_ptr(&dd) {
    Q_D(QObject);
    d->q_ptr = this;
    QThreadData *data = threadForNewChild(parent);
    data->ref();
    d->threadData.store(data, std::memory_order_relaxed);
    trace::tell(&Observer::constructing, this);

    if (parent && checkParentThread(parent, data))
        setParent(parent);
    QHooks::run(QHooks::AddQObject, this);
}
//! [constructor]

//! [destructor]
QObject::~QObject() {
    const trace::Span span(&Observer::destroying, this);
    Q_D(QObject);
    d->wasDeleted = true;
    QtPrivate::endLifetime(this); // every QPointer is null before anyone is told

    // Whoever holds a pointer to this object must hear that it dangles.
    d->blockSig.store(false, std::memory_order_relaxed);
    emit destroyed(this);

    disconnectAll(this); // before the children, so that their last signals find no slot here
    d->deleteChildren();
    QHooks::run(QHooks::RemoveQObject, this);
    if (d->parent)
        d->setParent_helper(nullptr);

    // Last, because each step above runs user code that could start a timer or post an event.
    killAllTimers(this);
    QCoreApplication::removePostedEvents(this);
}
//! [destructor]

QString QObject::objectName() const {
    Q_D(const QObject);
    return d->extra() ? d->extra()->objectName : QString();
}

void QObject::setObjectName(const QString &name) {
    Q_D(QObject);
    if (objectName() == name)
        return;
    d->ensureExtra().objectName = name;
    emit objectNameChanged(objectName(), QPrivateSignal()); // a copy: a slot may rename or delete
}
