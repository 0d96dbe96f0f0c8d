// What the table says about a property. Reading and writing one is in propertyaccess.cpp.

#include "meta/qmetaobject_p.h"
#include "support/qlogging.h"

#include <string>

namespace table = miniqt::table;

namespace {

/// Looks for @p className among @p level, its bases, and the classes that any of them relate to.
const QMetaObject *findRelatedClass(const QMetaObject *level, std::string_view className) {
    for (; level; level = level->superClass()) {
        if (miniqt::equals(level->className(), className))
            return level;
        for (auto related = level->d.relatedMetaObjects; related && *related; ++related) {
            if (miniqt::equals((*related)->className(), className))
                return *related;
        }
    }
    return nullptr;
}

/// Returns the position just after the property rows of @p owner.
int endOfPropertyRows(const QMetaObject *owner) {
    const QMetaObjectPrivate *header = QMetaObjectPrivate::get(owner);
    return header->propertyData + table::PropertySize * header->propertyCount;
}

/// Returns the length of the notify section of @p owner: one entry for each property, or none.
int notifySectionSize(const QMetaObject *owner) {
    const int count = QMetaObjectPrivate::get(owner)->propertyCount;
    for (int index = 0; index < count; ++index) {
        if (QMetaObjectPrivate::property(owner, index).hasNotifySignal())
            return count;
    }
    return 0;
}

} // namespace

const char *QMetaProperty::name() const {
    return m_metaObject ? m_metaObject->d.stringdata[m_row[table::PropertyName]] : nullptr;
}

const char *QMetaProperty::typeName() const {
    if (!m_metaObject)
        return nullptr;
    return QMetaObjectPrivate::typeName(m_metaObject, m_row[table::PropertyType]);
}

int QMetaProperty::declaredType() const {
    int id = QMetaObjectPrivate::typeId(m_metaObject, m_row[table::PropertyType]);
    if (QMetaType::sizeOf(id) > 0) // An id is not enough: some name types that MiniQt lacks.
        return id;

    // Here the type is only a name. The generated code knows it as a C++ type, and can register it.
    id = -1;
    void *argv[] = {&id};
    m_metaObject->d.static_metacall(nullptr, QMetaObject::RegisterPropertyMetaType,
                                    relativePropertyIndex(), argv);
    return id < 0 ? QMetaType::UnknownType : id;
}

int QMetaProperty::userType() const {
    if (!m_metaObject)
        return QMetaType::UnknownType;
    const QMetaEnum metaEnum = enumerator();
    if (!metaEnum.isValid())
        return declaredType();
    const std::string qualifiedName = std::string(metaEnum.scope()) + "::" + metaEnum.name();
    const int id = QtPrivate::idOfExactName(qualifiedName);
    return id == QMetaType::UnknownType ? QMetaType::Int : id;
}

QVariant::Type QMetaProperty::type() const {
    const int id = userType();
    const bool isUnregistered = m_metaObject && id == QMetaType::UnknownType;
    return isUnregistered || id >= QMetaType::User ? QVariant::UserType
                                                   : static_cast<QVariant::Type>(id);
}

int QMetaProperty::relativePropertyIndex() const {
    if (!m_metaObject)
        return -1;
    const uint *first = m_metaObject->d.data + QMetaObjectPrivate::get(m_metaObject)->propertyData;
    return static_cast<int>(m_row - first) / table::PropertySize;
}

int QMetaProperty::propertyIndex() const {
    return m_metaObject ? m_metaObject->propertyOffset() + relativePropertyIndex() : -1;
}

int QMetaProperty::revision() const {
    if (!hasFlag(table::Revisioned))
        return 0;
    const int revisions = endOfPropertyRows(m_metaObject) + notifySectionSize(m_metaObject);
    return m_metaObject->d.data[revisions + relativePropertyIndex()];
}

QMetaEnum QMetaProperty::enumerator() const {
    if (!hasFlag(table::EnumOrFlag))
        return {};
    // The generator reads one file, so it leaves the search for the enum to this function.
    const std::string_view type = typeName();
    const std::size_t colons = type.rfind("::");
    if (colons == std::string_view::npos)
        return m_metaObject->enumerator(m_metaObject->indexOfEnumerator(typeName()));
    const QMetaObject *scope = findRelatedClass(m_metaObject, type.substr(0, colons));
    if (!scope)
        return {};
    return scope->enumerator(scope->indexOfEnumerator(typeName() + colons + 2));
}

QMetaMethod QMetaProperty::notifySignal() const {
    if (!hasNotifySignal())
        return {};
    const uint entry =
        m_metaObject->d.data[endOfPropertyRows(m_metaObject) + relativePropertyIndex()];
    if (!(entry & table::IsUnresolvedSignal))
        return QMetaObjectPrivate::method(m_metaObject, static_cast<int>(entry));

    const char *signalName = m_metaObject->d.stringdata[entry & ~table::IsUnresolvedSignal];
    const QMetaObject *owner = m_metaObject;
    const int index = QMetaObjectPrivate::indexOfSignalRelative(&owner, signalName, {});
    if (index >= 0)
        return QMetaObjectPrivate::method(owner, index);
    qWarning("QMetaProperty::notifySignal: cannot find the NOTIFY signal %s in class %s for "
             "property '%s'",
             signalName, m_metaObject->className(), name());
    return {};
}

int QMetaProperty::notifySignalIndex() const {
    return notifySignal().methodIndex();
}
