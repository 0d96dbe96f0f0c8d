// Copied from stage4_string_connect/src/connect/signalindex.cpp by ./course sync. Edit it there.
#include "connect/signalindex_p.h"

namespace miniqt {

//! [original-clone]
// A signal with default arguments has several rows but one body, which emits the first row.
int originalClone(const QMetaObject *owner, int index) {
    while (QMetaObjectPrivate::method(owner, index).attributes() & QMetaMethod::Cloned)
        --index;
    return index;
}

int signalIndexOf(const QMetaMethod &signal) {
    // Signals come first in a table, so a signal's row number also counts only signals.
    const QMetaObject *owner = signal.enclosingMetaObject();
    return signalOffset(owner) + originalClone(owner, QMetaObjectPrivate::relativeIndex(signal));
}
//! [original-clone]

QMetaMethod signalAt(const QMetaObject *metaObject, int signalIndex) {
    int index = signalIndex - signalOffset(metaObject);
    if (signalIndex < 0 || index >= QMetaObjectPrivate::get(metaObject)->signalCount)
        return {};
    while (index < 0) {
        metaObject = metaObject->superClass();
        index += QMetaObjectPrivate::get(metaObject)->signalCount;
    }
    return QMetaObjectPrivate::method(metaObject, index);
}

} // namespace miniqt
