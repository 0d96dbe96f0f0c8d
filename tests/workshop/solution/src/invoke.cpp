// Calls a method by its name.
#include "qmetacallevent_p.h"
#include "qobject.h"

static QMetaMethod findMethod(const QMetaObject *m, const char *name, const QInvocation &call) {
    QList<QByteArray> types;
    for (const QGenericArgument &argument : call.arguments)
        types.append(QMetaObject::normalizedType(argument.name));
    const QByteArray wanted = QMetaMethod::signature(name, types);
    const int index = m->indexOfMethod(wanted.data());
    if (index < 0)
        qWarning("QMetaObject::invokeMethod: No such method %s::%s", m->className(), wanted.data());
    return m->method(index);
}

static bool invokeLater(QObject *object, const QObjectPrivate::Slot &slot, void **argv) {
    auto event = QMetaCallEvent::create(slot, nullptr, slot.method, argv);
    // There would be nobody to take a result.
    if (!event || argv[0])
        return false;
    QCoreApplication::postEvent(object, event.release());
    return true;
}

static bool invokeAndWait(QObject *object, const QObjectPrivate::Slot &slot, void **argv) {
    QSemaphore done;
    QMetaCallEvent::postBlocking(slot, nullptr, object, argv, &done);
    done.acquire();
    return true;
}

static bool invoke(QObject *object, const QObjectPrivate::Slot &slot, Qt::ConnectionType type,
                   void **argv) {
    switch (QMetaCallEvent::chooseType(type, object)) {
    case Qt::QueuedConnection:
        return invokeLater(object, slot, argv);
    case Qt::BlockingQueuedConnection:
        return invokeAndWait(object, slot, argv);
    default:
        slot.call(object, argv);
        return true;
    }
}

bool QMetaObject::invokeMethodImpl(QObject *object, const char *member, QInvocation &invocation) {
    const QMetaMethod method = findMethod(object->metaObject(), member, invocation);
    const QGenericArgument &result = invocation.result;
    if (!method.isValid() || (result.data && normalizedType(result.name) != method.typeName()))
        return false;
    std::vector<void *> argv = {const_cast<void *>(result.data)};
    for (const QGenericArgument &argument : invocation.arguments)
        argv.push_back(const_cast<void *>(argument.data));
    return invoke(object, {method}, invocation.type, argv.data());
}

bool QMetaObject::invokeFunctor(QObject *context, QtPrivate::SlotObject slotObj,
                                Qt::ConnectionType type) {
    void *argv[] = {nullptr};
    return invoke(context, {{}, std::move(slotObj)}, type, argv);
}
