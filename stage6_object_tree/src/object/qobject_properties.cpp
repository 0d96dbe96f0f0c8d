// Properties by name. A name that the class does not declare is a dynamic property: a value that
// this one object carries.

#include "events/qcoreapplication.h"
#include "meta/qmetaobject_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

namespace {

// Not isValid(), which is also false for a property that can only be written.
bool isDeclared(const QMetaProperty &property) {
    return property.enclosingMetaObject() != nullptr;
}

bool isSameValue(const QVariant &a, const QVariant &b) {
    return a.userType() == b.userType() && a == b;
}

//! [dynamic-property]
// Returns whether anything changed. An invalid value removes the property.
bool storeDynamicProperty(miniqt::ExtraData &extra, const char *name, const QVariant &value) {
    const int index = extra.propertyNames.indexOf(name);
    if (isSameValue(extra.propertyValues.value(index), value))
        return false;
    if (index < 0) {
        extra.propertyNames.append(name);
        extra.propertyValues.append(value);
    } else if (value.isValid()) {
        extra.propertyValues[index] = value;
    } else {
        extra.propertyNames.removeAt(index);
        extra.propertyValues.removeAt(index);
    }
    return true;
}
//! [dynamic-property]

} // namespace

QVariant QObject::property(const char *name) const {
    const QMetaProperty declared = QMetaObjectPrivate::findProperty(metaObject(), name);
    if (isDeclared(declared))
        return declared.read(this);
    const miniqt::ExtraData *extra = d_func()->extra();
    return extra && name ? extra->propertyValues.value(extra->propertyNames.indexOf(name))
                         : QVariant();
}

bool QObject::setProperty(const char *name, const QVariant &value) {
    const QMetaProperty declared = QMetaObjectPrivate::findProperty(metaObject(), name);
    if (isDeclared(declared))
        return declared.write(this, value);
    if (name && storeDynamicProperty(d_func()->ensureExtra(), name, value)) {
        QDynamicPropertyChangeEvent event(name);
        QCoreApplication::sendEvent(this, &event);
    }
    return false;
}

QList<QByteArray> QObject::dynamicPropertyNames() const {
    const miniqt::ExtraData *extra = d_func()->extra();
    return extra ? extra->propertyNames : QList<QByteArray>();
}
