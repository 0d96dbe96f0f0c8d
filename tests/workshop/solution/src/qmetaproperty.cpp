// Reads and writes a value by its name, with a QVariant to carry it.
#include "qobject_p.h"

QMetaProperty QMetaObject::property(int index) const {
    if (index < 0 || index >= propertyCount())
        return {};
    const int own = index - propertyOffset();
    return own < 0 ? d.superdata->property(index) : QMetaProperty{this, own};
}

int QMetaObject::indexOfProperty(const char *name) const {
    int index = propertyCount() - 1;
    while (index >= 0 && QByteArray(property(index).name()) != name)
        --index;
    return index;
}

const QPropertyRow &QMetaProperty::data() const {
    return reinterpret_cast<const QPropertyRow *>(mobj->d.data + mobj->priv().propertyData)[own];
}

QVariant QMetaProperty::read(const QObject *object) const {
    QVariant value(QMetaType::type(typeName()), nullptr);
    void *argv[] = {value.data()};
    if (value.isValid())
        mobj->d.static_metacall(const_cast<QObject *>(object), QMetaObject::ReadProperty, own,
                                argv);
    return value;
}

bool QMetaProperty::write(QObject *object, QVariant value) const {
    if (!isWritable() || !value.convert(QMetaType::type(typeName())))
        return false;
    void *argv[] = {value.data()};
    mobj->d.static_metacall(object, QMetaObject::WriteProperty, own, argv);
    return true;
}

QVariant QObject::property(const char *name) const {
    Q_D(const QObject);
    if (const int index = metaObject()->indexOfProperty(name); index >= 0)
        return metaObject()->property(index).read(this);
    const auto found = d->dynamicProperties.find(name);
    return found == d->dynamicProperties.end() ? QVariant() : found->second;
}

bool QObject::setProperty(const char *name, const QVariant &value) {
    Q_D(QObject);
    if (const int index = metaObject()->indexOfProperty(name); index >= 0)
        return metaObject()->property(index).write(this, value);
    d->dynamicProperties[name] = value;
    return false;
}
