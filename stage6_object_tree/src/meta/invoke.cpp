// The ways into an object's generated code, now with a choice of when, and in which thread.

#include "connect/connectwarnings_p.h"
#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "inspect/eventobserver_p.h"
#include "meta/qmetaobject_p.h"
#include "object/qobject_p.h"
#include "queued/qmetacallevent_p.h"

using namespace miniqt;

namespace {

bool livesInThisThread(const QObject *object) {
    return QObjectPrivate::get(object)->threadData == QThreadData::current();
}

Qt::ConnectionType resolveAuto(Qt::ConnectionType type, const QObject *object) {
    if (type != Qt::AutoConnection)
        return type;
    return livesInThisThread(object) ? Qt::DirectConnection : Qt::QueuedConnection;
}

bool postAndWait(QObject *object, Slot slot, void **argv) {
    Semaphore semaphore;
    QCoreApplication::postEvent(object, new QMetaCallEvent(std::move(slot), {}, argv, semaphore));
    const trace::Span span(&EventObserver::awaitingCall);
    semaphore.acquire();
    return true;
}

bool invokeBlocking(const QMetaMethod &method, QObject *object, QtPrivate::ArgumentList arguments) {
    if (livesInThisThread(object)) {
        qWarning("QMetaMethod::invoke: Dead lock detected in BlockingQueuedConnection: "
                 "Receiver is %s(%p)",
                 classNameOf(object), static_cast<void *>(object));
        return false;
    }
    SmallArray<void *> argv;
    argv.append(arguments.result().data());
    for (int index = 0; index < arguments.size(); ++index)
        argv.append(arguments[index].data());
    return postAndWait(object, slotFor(method), argv.data());
}

bool invokeQueued(const QMetaMethod &method, QObject *object, QtPrivate::ArgumentList arguments) {
    if (arguments.result().data()) {
        qWarning("QMetaMethod::invoke: Unable to invoke methods with return values in queued "
                 "connections");
        return false;
    }
    auto call = std::make_unique<QMetaCallEvent>(slotFor(method));
    for (int index = 0; index < method.parameterCount(); ++index) {
        const char *name = arguments[index].name();
        const int declared = method.parameterType(index);
        const int type = declared != QMetaType::UnknownType ? declared : QMetaType::type(name);
        if (!QtPrivate::operationsOfType(type)) {
            qWarning("QMetaMethod::invoke: Unable to handle unregistered datatype '%s'", name);
            return false;
        }
        call->addArgument(type, arguments[index].data());
    }
    QCoreApplication::postEvent(object, call.release());
    return true;
}

} // namespace

int QMetaObject::metacall(QObject *object, Call call, int index, void **argv) {
    if (QDynamicMetaObjectData *dynamic = QObjectPrivate::get(object)->metaObject)
        return dynamic->metaCall(object, call, index, argv);
    return object->qt_metacall(call, index, argv);
}

bool QMetaObject::invokeMethodImpl(QObject *object, const char *name, Qt::ConnectionType type,
                                   QtPrivate::ArgumentList arguments) {
    const QMetaMethod method = QMetaObjectPrivate::findInvokable(object, name, arguments);
    return method.invokeImpl(object, type, arguments);
}

bool QMetaMethod::invokeImpl(QObject *object, Qt::ConnectionType type,
                             QtPrivate::ArgumentList arguments) const {
    if (!QMetaObjectPrivate::canInvoke(*this, object, arguments))
        return false;
    switch (resolveAuto(type, object)) {
    case Qt::QueuedConnection:
        return invokeQueued(*this, object, arguments);
    case Qt::BlockingQueuedConnection:
        return invokeBlocking(*this, object, arguments);
    default:
        QMetaObjectPrivate::invokeDirectly(*this, object, arguments);
        return true;
    }
}

//! [invoke-functor]
bool QMetaObject::invokeSlotObject(QObject *context, QtPrivate::QSlotObjectBase *slotObject,
                                   Qt::ConnectionType type, void *result) {
    Slot slot(slotObject);
    if (!context)
        return false;
    void *argv[] = {result};
    switch (resolveAuto(type, context)) {
    case Qt::QueuedConnection:
        if (result) {
            qWarning("QMetaObject::invokeMethod: Unable to invoke methods with return values in "
                     "queued connections");
            return false;
        }
        QCoreApplication::postEvent(context, new QMetaCallEvent(std::move(slot)));
        return true;
    case Qt::BlockingQueuedConnection:
        if (livesInThisThread(context)) {
            qWarning("QMetaObject::invokeMethod: Dead lock detected");
            return false;
        }
        return postAndWait(context, std::move(slot), argv);
    case Qt::DirectConnection:
        slot.call(context, argv);
        return true;
    default:
        qWarning("QMetaObject::invokeMethod: Unknown connection type");
        return false;
    }
}
//! [invoke-functor]
