// Copied from stage3_moc_tables/src/meta/invoke.cpp by ./course sync. Edit it there.
// The ways into an object's generated code. Each call happens at once.

#include "meta/qmetaobject_p.h"
#include "object/qobject.h"

int QMetaObject::metacall(QObject *object, Call call, int index, void **argv) {
    return object->qt_metacall(call, index, argv);
}

//! [invoke-method]
bool QMetaObject::invokeMethodImpl(QObject *object, const char *name,
                                   QtPrivate::ArgumentList arguments) {
    const QMetaMethod method = QMetaObjectPrivate::findInvokable(object, name, arguments);
    return method.invokeImpl(object, arguments);
}

bool QMetaMethod::invokeImpl(QObject *object, QtPrivate::ArgumentList arguments) const {
    if (!QMetaObjectPrivate::canInvoke(*this, object, arguments))
        return false;
    QMetaObjectPrivate::invokeDirectly(*this, object, arguments);
    return true;
}
//! [invoke-method]
