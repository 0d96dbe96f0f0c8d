// Copied from stage3_moc_tables/src/meta/propertyaccess.cpp by ./course sync. Edit it there.
// Reading and writing a property. The generated code copies through a `void *` and trusts it to
// point at the property's type; the job here is to make sure that it does.

#include "meta/qmetaobject_p.h"
#include "support/qlogging.h"
#include "support/qstring.h"

#include <cstring>

namespace table = miniqt::table;

namespace {

/// Stands in for an enum whose type has not been registered, and whose size is thus unknown.
/// It has room for the largest, and starts with the `int` that most enums are.
class EnumStorage {
public:
    explicit EnumStorage(int value = 0) {
        const int signExtended[] = {value, value < 0 ? -1 : 0};
        std::memcpy(m_bytes, signExtended, sizeof m_bytes);
    }

    void *data() { return m_bytes; }

private:
    alignas(qint64) unsigned char m_bytes[2 * sizeof(int)];
};

int valueOfKeys(const QMetaEnum &metaEnum, const QByteArray &keys, bool *ok) {
    return metaEnum.isFlag() ? metaEnum.keysToValue(keys.constData(), ok)
                             : metaEnum.keyToValue(keys.constData(), ok);
}

/// Gives @p value the type @p typeId, if it can. An invalid variant becomes a default value.
bool convertForWriting(QVariant &value, int typeId) {
    if (typeId == QMetaType::UnknownType)
        return false;
    if (typeId == QMetaType::QVariant) // The table spells it with an alias.
        value = QVariant(typeId, &value);
    else if (!value.isValid())
        value = QVariant(typeId, nullptr);
    return value.userType() == typeId || value.convert(typeId);
}

} // namespace

//! [property-metacall]
void QMetaProperty::metacall(const QObject *object, QMetaObject::Call call, void *value) const {
    auto *target = const_cast<QObject *>(object);
    void *argv[] = {value};
    if (QMetaObjectPrivate::get(m_metaObject)->flags & table::PropertyAccessInStaticMetaCall)
        m_metaObject->d.static_metacall(target, call, relativePropertyIndex(), argv);
    else
        QMetaObject::metacall(target, call, propertyIndex(), argv);
}
//! [property-metacall]

bool QMetaProperty::query(uint flag, QMetaObject::Call call, const QObject *object) const {
    bool answer = hasFlag(flag);
    if (m_metaObject && object) // Only a property with a function for this changes the answer.
        metacall(object, call, &answer);
    return answer;
}

bool QMetaProperty::isDesignable(const QObject *object) const {
    return query(table::Designable, QMetaObject::QueryPropertyDesignable, object);
}

bool QMetaProperty::isScriptable(const QObject *object) const {
    return query(table::Scriptable, QMetaObject::QueryPropertyScriptable, object);
}

bool QMetaProperty::isStored(const QObject *object) const {
    return query(table::Stored, QMetaObject::QueryPropertyStored, object);
}

bool QMetaProperty::isEditable(const QObject *object) const {
    return query(table::Editable, QMetaObject::QueryPropertyEditable, object);
}

bool QMetaProperty::isUser(const QObject *object) const {
    return query(table::User, QMetaObject::QueryPropertyUser, object);
}

//! [property-read]
QVariant QMetaProperty::read(const QObject *object) const {
    if (!object || !m_metaObject)
        return {};
    const int typeId = userType();
    if (typeId == QMetaType::UnknownType) {
        qWarning("QMetaProperty::read: Unable to handle unregistered datatype '%s' for property "
                 "'%s::%s'",
                 typeName(), m_metaObject->className(), name());
        qInfo("note: add Q_DECLARE_METATYPE(%s) after the type's definition", typeName());
        return {};
    }
    if (typeId == QMetaType::Int && isEnumType())
        return readEnumAsInt(object);

    // The getter's result is assigned to a default-constructed value inside the variant.
    const bool isVariant = typeId == QMetaType::QVariant;
    QVariant value = isVariant ? QVariant() : QVariant(typeId, nullptr);
    metacall(object, QMetaObject::ReadProperty, isVariant ? &value : value.data());
    return value;
}
//! [property-read]

QVariant QMetaProperty::readEnumAsInt(const QObject *object) const {
    EnumStorage storage;
    metacall(object, QMetaObject::ReadProperty, storage.data());
    return QVariant(QMetaType::Int, storage.data());
}

//! [property-write]
bool QMetaProperty::write(QObject *object, const QVariant &value) const {
    if (!object || !isWritable())
        return false;
    QVariant copy = value; // The setter may change its argument, or whatever holds `value`.
    const uint type = m_row[table::PropertyType];
    if (type == QMetaType::QVariant) {
        metacall(object, QMetaObject::WriteProperty, &copy);
        return true;
    }
    // Usually the table names the very type that the variant holds, and nothing needs looking up.
    if (type != static_cast<uint>(value.userType())) {
        if (isEnumType())
            return writeEnum(object, value);
        if (!value.isValid() && isResettable())
            return reset(object);
        if (!convertForWriting(copy, userType()))
            return false;
    }
    metacall(object, QMetaObject::WriteProperty, copy.data());
    return true;
}
//! [property-write]

bool QMetaProperty::writeEnum(QObject *object, QVariant value) const {
    const int given = value.userType();
    if (given != QMetaType::Int && given == userType()) {
        metacall(object, QMetaObject::WriteProperty, value.data());
        return true;
    }
    bool ok = given == QMetaType::Int || given == QMetaType::UInt;
    EnumStorage storage(given == QMetaType::QString
                            ? valueOfKeys(enumerator(), value.toByteArray(), &ok)
                            : value.toInt());
    if (ok)
        metacall(object, QMetaObject::WriteProperty, storage.data());
    return ok;
}

bool QMetaProperty::reset(QObject *object) const {
    if (!object || !isResettable())
        return false;
    metacall(object, QMetaObject::ResetProperty, nullptr);
    return true;
}

// A gadget's pointer travels as a QObject *, because that is what qt_static_metacall() takes.
// Nothing dereferences it before the generated code has cast it back.

QVariant QMetaProperty::readOnGadget(const void *gadget) const {
    return read(static_cast<const QObject *>(gadget));
}

bool QMetaProperty::writeOnGadget(void *gadget, const QVariant &value) const {
    return write(static_cast<QObject *>(gadget), value);
}

bool QMetaProperty::resetOnGadget(void *gadget) const {
    return reset(static_cast<QObject *>(gadget));
}
