// Copied from stage3_moc_tables/src/meta/qmetaobject_p.cpp by ./course sync. Edit it there.
// How the integers of a table turn into rows and types.

#include "meta/qmetaobject_p.h"

#include "types/qmetatype.h"

namespace table = miniqt::table;

QMetaMethod QMetaObjectPrivate::constructor(const QMetaObject *owner, int index) {
    return {owner, owner->d.data + get(owner)->constructorData + table::MethodSize * index};
}

QMetaProperty QMetaObjectPrivate::property(const QMetaObject *owner, int index) {
    return {owner, owner->d.data + get(owner)->propertyData + table::PropertySize * index};
}

QMetaEnum QMetaObjectPrivate::enumerator(const QMetaObject *owner, int index) {
    return {owner, owner->d.data + get(owner)->enumeratorData + table::EnumSize * index};
}

QMetaClassInfo QMetaObjectPrivate::classInfo(const QMetaObject *owner, int index) {
    return {owner, owner->d.data + get(owner)->classInfoData + table::ClassInfoSize * index};
}

int QMetaObjectPrivate::relativeIndex(const QMetaMethod &method) {
    const QMetaObject *owner = method.m_metaObject;
    const bool isConstructor = method.methodType() == QMetaMethod::Constructor;
    const int section = isConstructor ? get(owner)->constructorData : get(owner)->methodData;
    return static_cast<int>(method.m_row - (owner->d.data + section)) / table::MethodSize;
}

//! [type-entry]
// The generator knows the ids of the built-in types only. Any other type gets its id when the
// program registers it, so the table holds its name.
const char *QMetaObjectPrivate::typeName(const QMetaObject *owner, uint type) {
    if (type & table::IsUnresolvedType)
        return owner->d.stringdata[type & ~table::IsUnresolvedType];
    return QMetaType::typeName(static_cast<int>(type));
}

int QMetaObjectPrivate::typeId(const QMetaObject *owner, uint type) {
    if (type & table::IsUnresolvedType)
        return QtPrivate::idOfExactName(typeName(owner, type));
    return static_cast<int>(type);
}
//! [type-entry]
