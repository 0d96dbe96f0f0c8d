// Copied from stage3_moc_tables/src/object/qobject_properties.cpp by ./course sync. Edit it there.
#include "meta/qmetaobject_p.h"
#include "object/qobject.h"

// An unknown name gives an invalid QMetaProperty, which reads as nothing and refuses to be written.

//! [property-by-name]
QVariant QObject::property(const char *name) const {
    return QMetaObjectPrivate::findProperty(metaObject(), name).read(this);
}

bool QObject::setProperty(const char *name, const QVariant &value) {
    return QMetaObjectPrivate::findProperty(metaObject(), name).write(this, value);
}
//! [property-by-name]
