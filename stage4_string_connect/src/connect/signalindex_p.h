/// @file
/// Signal indexes. A *method index* counts the signals, slots and invokable methods of a class and
/// its bases; a *signal index* counts the signals alone. A sender keeps its connection lists in a
/// vector by signal index, which therefore has no gaps where the slots would be.
#pragma once

#include "meta/qmetaobject_p.h"

namespace miniqt {

//! [signal-offset]
/// Returns the number of signals in the bases of @p metaObject.
inline int signalOffset(const QMetaObject *metaObject) {
    int offset = 0;
    for (const QMetaObject *base = metaObject->superClass(); base; base = base->superClass())
        offset += QMetaObjectPrivate::get(base)->signalCount;
    return offset;
}
//! [signal-offset]

/// Returns the relative index of the row that row @p index of @p owner is a clone of, or @p index.
int originalClone(const QMetaObject *owner, int index);

/// Returns the signal index under which @p signal, a valid signal, is emitted.
int signalIndexOf(const QMetaMethod &signal);

/// Returns the signal of @p metaObject with this @p signalIndex, or an invalid method.
QMetaMethod signalAt(const QMetaObject *metaObject, int signalIndex);

} // namespace miniqt
