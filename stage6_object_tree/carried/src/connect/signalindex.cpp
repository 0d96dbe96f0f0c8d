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
    for (const QMetaObject *level = metaObject; level; level = level->superClass()) {
        const int index = signalIndex - signalOffset(level);
        if (index >= 0 && index < QMetaObjectPrivate::get(level)->signalCount)
            return QMetaObjectPrivate::method(level, index);
    }
    return {};
}

} // namespace miniqt
