// Built-in types are answered from constant tables here; all others go to the registry.
#include "types/qmetatype.h"

#include "meta/normalize.h"
#include "object/qobject.h"
#include "types/qvariant.h"
#include "types/typeregistry_p.h"

#include <array>

using QtPrivate::TypeOperations;

namespace {

struct BuiltinTypeName {
    std::string_view name;
    int id;
};

#define MINIQT_NAME_AND_ID(Enumerator, id, name) {name, id},
constexpr BuiltinTypeName builtinTypeNames[] = {
    // clang-format off
    MINIQT_FOR_EACH_BUILTIN_TYPE(MINIQT_NAME_AND_ID)
    MINIQT_FOR_EACH_RUNTIME_ONLY_TYPE(MINIQT_NAME_AND_ID)
    MINIQT_FOR_EACH_BUILTIN_ALIAS(MINIQT_NAME_AND_ID)
    // clang-format on
};
#undef MINIQT_NAME_AND_ID

constexpr int builtinIdLimit = QMetaType::QSizePolicy + 1;

constexpr auto builtinTypeRecords = [] {
    std::array<miniqt::TypeRecord, builtinIdLimit> records{};
    for (const BuiltinTypeName &spelling : builtinTypeNames) {
        if (!records[spelling.id].name) // Aliases come last, and so never win.
            records[spelling.id].name = spelling.name.data();
    }
#define MINIQT_SET_OPERATIONS(Enumerator, Type) \
    records[QMetaType::Enumerator].operations = &QtPrivate::operationsOf<Type>;
    MINIQT_FOR_EACH_IMPLEMENTED_TYPE(MINIQT_SET_OPERATIONS)
#undef MINIQT_SET_OPERATIONS
    return records;
}();

bool isInBuiltinRange(int type) {
    return type >= 0 && type < builtinIdLimit;
}

int builtinIdOfName(std::string_view name) {
    for (const BuiltinTypeName &spelling : builtinTypeNames) {
        if (spelling.name == name)
            return spelling.id;
    }
    return QMetaType::UnknownType;
}

// Going on would copy values of one type with the functions of another.
void requireSameSize(const char *name, int id, int size) {
    if (QMetaType::sizeOf(id) == size)
        return;
    qFatal(
        "QMetaType::registerType: Binary compatibility break -- Size mismatch for type '%s' [%i]. "
        "Previously registered size %i, now registering size %i.",
        name, id, QMetaType::sizeOf(id), size);
}

} // namespace

const TypeOperations *QtPrivate::operationsOfType(int type) {
    if (isInBuiltinRange(type) && builtinTypeRecords[type].operations)
        return builtinTypeRecords[type].operations;
    const miniqt::TypeRecord *record = miniqt::registeredType(type);
    return record ? record->operations : nullptr;
}

int QtPrivate::idOfExactName(std::string_view name) {
    const int id = builtinIdOfName(name);
    return id != QMetaType::UnknownType ? id : miniqt::registeredTypeId(name);
}

bool QtPrivate::isBuiltinTypeName(const char *name) {
    return builtinIdOfName(name) != QMetaType::UnknownType;
}

int QtPrivate::registerType(const char *name, const TypeOperations &operations) {
    if (qstrlen(name) == 0)
        return -1;
    const std::string normalized = miniqt::normalizeType(name);
    int id = builtinIdOfName(normalized);
    if (id != QMetaType::Void && !operationsOfType(id))
        id = miniqt::addType(normalized, operations, id);
    requireSameSize(normalized.c_str(), id, operations.size);
    return id;
}

int QtPrivate::registerTypedef(const char *name, int type) {
    if (qstrlen(name) == 0)
        return -1;
    const std::string normalized = miniqt::normalizeType(name);
    int id = builtinIdOfName(normalized);
    if (id == QMetaType::UnknownType)
        id = miniqt::addTypeAlias(normalized, type);
    if (id != type) {
        qWarning("QMetaType::registerTypedef: -- Type name '%s' previously registered as typedef "
                 "of '%s' [%i], "
                 "now registering as typedef of '%s' [%i].",
                 normalized.c_str(), QMetaType::typeName(id), id, QMetaType::typeName(type), type);
    }
    return id;
}

int QtPrivate::registerClassType(const TypeOperations &operations, const char *separator,
                                 const char *suffix) {
    return registerType(QByteArray(operations.metaObject()->className()) + separator + suffix,
                        operations);
}

int QtPrivate::registerListType(int elementType, const TypeOperations &operations) {
    const QByteArray element = QMetaType::typeName(elementType);
    const int id = registerType("QList<" + element + '>', operations);
#ifndef MINIQT_QT5_VECTOR
    miniqt::addTypeAlias(miniqt::normalizeType("QVector<" + element.toStdString() + '>'), id);
#endif
    return id;
}

int QtPrivate::registerTemplateType(const char *name, std::initializer_list<int> arguments,
                                    const TypeOperations &operations) {
    QStringList names;
    for (const int argument : arguments)
        names.append(QMetaType::typeName(argument));
    return registerType(QByteArray(name) + '<' + names.join(',').toUtf8() + '>', operations);
}

int QMetaType::type(const char *name) {
    if (qstrlen(name) == 0)
        return UnknownType;
    const int id = QtPrivate::idOfExactName(name);
    return id != UnknownType ? id : QtPrivate::idOfExactName(miniqt::normalizeType(name));
}

const char *QMetaType::typeName(int type) {
    if (isInBuiltinRange(type))
        return builtinTypeRecords[type].name;
    const miniqt::TypeRecord *record = miniqt::registeredType(type);
    return record ? record->name : nullptr;
}

int QMetaType::sizeOf(int type) {
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    return operations ? operations->size : 0;
}

QMetaType::TypeFlags QMetaType::typeFlags(int type) {
    using QtPrivate::TypeKind;
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    const TypeKind kind = operations ? operations->kind : TypeKind::Plain;
    const bool isComplex = operations && !operations->isTrivial;
    return TypeFlags()
        .setFlag(NeedsConstruction, isComplex)
        .setFlag(NeedsDestruction, isComplex)
        .setFlag(MovableType, operations && operations->isTriviallyCopyable)
        .setFlag(IsEnumeration, kind == TypeKind::Enum)
        .setFlag(IsGadget, kind == TypeKind::Gadget)
        .setFlag(PointerToGadget, kind == TypeKind::GadgetPointer)
        .setFlag(PointerToQObject, kind == TypeKind::ObjectPointer);
}

const QMetaObject *QMetaType::metaObjectForType(int type) {
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    return operations ? operations->metaObject() : nullptr;
}

void *QMetaType::create(int type, const void *copy) {
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    return operations ? operations->create(copy) : nullptr;
}

void QMetaType::destroy(int type, void *value) {
    if (const TypeOperations *operations = QtPrivate::operationsOfType(type))
        operations->destroy(value);
}

void *QMetaType::construct(int type, void *where, const void *copy) {
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    return operations && where ? operations->construct(where, copy) : nullptr;
}

void QMetaType::destruct(int type, void *value) {
    const TypeOperations *operations = QtPrivate::operationsOfType(type);
    if (operations && value && !operations->isSmallAndTrivial)
        operations->destruct(value);
}
