#include "meta/qmetaobject_p.h"
#include "types/qmetatype.h"

namespace table = miniqt::table;

QByteArray QMetaMethod::name() const {
    return isValid() ? m_metaObject->d.stringdata[m_row[table::MethodName]] : nullptr;
}

//! [method-signature]
QByteArray QMetaMethod::methodSignature() const {
    if (!isValid())
        return {};
    QByteArray signature = name() + '(';
    for (int i = 0; i < parameterCount(); ++i) {
        if (i > 0)
            signature += ',';
        signature += QMetaObjectPrivate::parameterTypeName(*this, i);
    }
    return signature + ')';
}
//! [method-signature]

const char *QMetaMethod::tag() const {
    return isValid() ? m_metaObject->d.stringdata[m_row[table::MethodTag]] : nullptr;
}

// The flags column packs the three public enums: two bits, two bits, and the rest.

QMetaMethod::Access QMetaMethod::access() const {
    return isValid() ? Access(m_row[table::MethodFlags] & table::AccessMask) : Private;
}

QMetaMethod::MethodType QMetaMethod::methodType() const {
    return isValid() ? MethodType((m_row[table::MethodFlags] & table::MethodTypeMask) >> 2)
                     : Method;
}

int QMetaMethod::attributes() const {
    return isValid() ? static_cast<int>(m_row[table::MethodFlags] >> 4) : 0;
}

int QMetaMethod::revision() const {
    if (!isValid() || !(m_row[table::MethodFlags] & table::MethodRevisioned)
        || methodType() == Constructor)
        return 0;
    const QMetaObjectPrivate *header = QMetaObjectPrivate::get(m_metaObject);
    const int revisions = header->methodData + table::MethodSize * header->methodCount;
    return m_metaObject->d.data[revisions + QMetaObjectPrivate::relativeIndex(*this)];
}

int QMetaMethod::methodIndex() const {
    if (!isValid())
        return -1;
    // Constructors are not inherited, so they are numbered within their class.
    const int offset = methodType() == Constructor ? 0 : m_metaObject->methodOffset();
    return offset + QMetaObjectPrivate::relativeIndex(*this);
}

const char *QMetaMethod::typeName() const {
    if (!isValid())
        return nullptr;
    return QMetaObjectPrivate::typeName(m_metaObject, QMetaObjectPrivate::parameters(*this)[-1]);
}

int QMetaMethod::returnType() const {
    if (!isValid())
        return QMetaType::UnknownType;
    return QMetaObjectPrivate::typeId(m_metaObject, QMetaObjectPrivate::parameters(*this)[-1]);
}

int QMetaMethod::parameterCount() const {
    return isValid() ? static_cast<int>(m_row[table::MethodArgc]) : 0;
}

QList<QByteArray> QMetaMethod::parameterTypes() const {
    QList<QByteArray> types;
    for (int i = 0; i < parameterCount(); ++i)
        types.append(QMetaObjectPrivate::parameterTypeName(*this, i));
    return types;
}

QList<QByteArray> QMetaMethod::parameterNames() const {
    QList<QByteArray> names;
    for (int i = 0; i < parameterCount(); ++i) {
        const uint name = QMetaObjectPrivate::parameters(*this)[parameterCount() + i];
        names.append(m_metaObject->d.stringdata[name]);
    }
    return names;
}

int QMetaMethod::parameterType(int index) const {
    if (index < 0 || index >= parameterCount())
        return QMetaType::UnknownType;
    int id = QMetaObjectPrivate::typeId(m_metaObject, QMetaObjectPrivate::parameters(*this)[index]);
    if (id != QMetaType::UnknownType || methodType() == Constructor)
        return id;

    // Here the type is only a name. The generated code knows it as a C++ type, and can register it.
    id = -1;
    void *argv[] = {&id, &index};
    m_metaObject->d.static_metacall(nullptr, QMetaObject::RegisterMethodArgumentMetaType,
                                    QMetaObjectPrivate::relativeIndex(*this), argv);
    return id < 0 ? QMetaType::UnknownType : id;
}
