// Questions that lead along the chain of meta-objects, and into their tables.
#include "qmetaobject.h"

bool QMetaObject::inherits(const QMetaObject *other) const {
    return this == other || (d.superdata && d.superdata->inherits(other));
}

QMetaMethod QMetaObject::method(int index) const {
    if (index < 0 || index >= methodCount())
        return {};
    const int own = index - methodOffset();
    return own < 0 ? d.superdata->method(index) : QMetaMethod{this, own};
}

int QMetaObject::indexOfMethod(const char *signature) const {
    // Backwards, so that a class's own method hides that of a base class.
    int index = methodCount() - 1;
    while (index >= 0 && method(index).methodSignature() != signature)
        --index;
    return index;
}

int QMetaObject::indexOfSignal(const char *signature) const {
    const int index = indexOfMethod(signature);
    return index >= 0 && method(index).methodType() == QMetaMethod::Signal ? index : -1;
}

int QMetaObject::indexOfSlot(const char *signature) const {
    const int index = indexOfMethod(signature);
    return index >= 0 && method(index).methodType() == QMetaMethod::Slot ? index : -1;
}

const QMethodRow &QMetaMethod::data() const {
    return reinterpret_cast<const QMethodRow *>(mobj->d.data + mobj->priv().methodData)[own];
}

QList<QByteArray> QMetaMethod::parameterTypes() const {
    QList<QByteArray> types;
    for (int i = 1; i <= parameterCount(); ++i)
        types.append(typeAt(i));
    return types;
}

QByteArray QMetaMethod::signature(const QByteArray &name, const QList<QByteArray> &types) {
    QByteArray list;
    for (const QByteArray &type : types)
        list += list.isEmpty() ? type : "," + type;
    return name + '(' + list + ')';
}

int QMetaMethod::signalIndex() const {
    // A clone has no body of its own: it is the original that is emitted.
    if (data().flags & QMethodRow::Cloned)
        return QMetaMethod{mobj, own - 1}.signalIndex();
    return mobj->signalOffset() + own;
}

void QMetaMethod::metacall(QObject *object, void **argv) const {
    mobj->d.static_metacall(object, QMetaObject::InvokeMetaMethod, own, argv);
}
