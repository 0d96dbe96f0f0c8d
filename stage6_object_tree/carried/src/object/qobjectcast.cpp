// Copied from stage3_moc_tables/src/object/qobjectcast.cpp by ./course sync. Edit it there.
#include "object/qobjectcast.h"

#include "object/qobject.h"

//! [meta-object-cast]
bool QMetaObject::inherits(const QMetaObject *base) const noexcept {
    // Each class has exactly one meta-object, so its address identifies the class.
    for (const QMetaObject *level = this; level; level = level->superClass()) {
        if (level == base)
            return true;
    }
    return false;
}

const QObject *QMetaObject::cast(const QObject *object) const {
    return object && object->metaObject()->inherits(this) ? object : nullptr;
}
//! [meta-object-cast]

QObject *QMetaObject::cast(QObject *object) const {
    return const_cast<QObject *>(cast(static_cast<const QObject *>(object)));
}

void *QtPrivate::castToInterface(const QObject *object, const char *id) {
    return object ? const_cast<QObject *>(object)->qt_metacast(id) : nullptr;
}
