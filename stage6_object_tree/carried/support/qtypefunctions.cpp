// Copied from stage3_moc_tables/support/qtypefunctions.cpp by ./course sync. Edit it there.
#include "support/qtypefunctions.h"

#include "types/qvariant.h"

#include <atomic>

using QtPrivate::typeFunction;
using QtPrivate::TypeFunctionKind;

namespace {

// A list that only grows, at its head, so it can be read while it does. Programs add few.
struct TypeFunctionEntry {
    TypeFunctionKind kind;
    int type;
    int otherType;
    QtPrivate::TypeFunction function;
    const TypeFunctionEntry *next;
};
std::atomic<const TypeFunctionEntry *> newestTypeFunction{nullptr};

void warnOfSecondTypeFunction(TypeFunctionKind kind, int type, int otherType) {
    const char *name = QMetaType::typeName(type);
    if (kind == TypeFunctionKind::Converter)
        qWarning("Type conversion already registered from type %s to type %s", name,
                 QMetaType::typeName(otherType));
    else if (kind == TypeFunctionKind::DebugStream)
        qWarning("Debug stream operator already registered for type %s", name);
    else if (kind == TypeFunctionKind::Equals || kind == TypeFunctionKind::LessThan)
        qWarning("Comparators already registered for type %s", name);
}

} // namespace

QtPrivate::TypeFunction QtPrivate::typeFunction(TypeFunctionKind kind, int type, int otherType) {
    for (const TypeFunctionEntry *entry = newestTypeFunction; entry; entry = entry->next) {
        if (entry->kind == kind && entry->type == type && entry->otherType == otherType)
            return entry->function;
    }
    return nullptr;
}

// The exchange fails if anything was added since `next` was read, and then we search again.
bool QtPrivate::addTypeFunction(TypeFunctionKind kind, int type, int otherType,
                                TypeFunction function) {
    auto *entry = new TypeFunctionEntry{kind, type, otherType, function, newestTypeFunction};
    while (!typeFunction(kind, type, otherType)) {
        if (newestTypeFunction.compare_exchange_strong(entry->next, entry))
            return true;
    }
    delete entry;
    warnOfSecondTypeFunction(kind, type, otherType);
    return false;
}

void QtPrivate::appendVariant(void *list, int type, const void *value) {
    static_cast<QVariantList *>(list)->append(type == QMetaType::QVariant
                                                  ? *static_cast<const QVariant *>(value)
                                                  : QVariant(type, value));
}

bool QMetaType::hasRegisteredConverterFunction(int fromType, int toType) {
    return typeFunction(FunctionKind::Converter, fromType, toType) != nullptr;
}

bool QMetaType::hasRegisteredComparators(int type) {
    return typeFunction(FunctionKind::Equals, type) != nullptr;
}

bool QMetaType::hasRegisteredDebugStreamOperator(int type) {
    return typeFunction(FunctionKind::DebugStream, type) != nullptr;
}

bool QMetaType::convert(const void *from, int fromType, void *to, int toType) {
    const auto converter = typeFunction(FunctionKind::Converter, fromType, toType);
    return converter && converter(from, to);
}

bool QMetaType::compare(const void *a, const void *b, int type, int *result) {
    const auto isLess = typeFunction(FunctionKind::LessThan, type);
    if (!isLess || !equals(a, b, type, result))
        return false;
    if (*result != 0)
        *result = isLess(a, const_cast<void *>(b)) ? -1 : 1;
    return true;
}

bool QMetaType::equals(const void *a, const void *b, int type, int *result) {
    const auto areEqual = typeFunction(FunctionKind::Equals, type);
    if (areEqual)
        *result = areEqual(a, const_cast<void *>(b)) ? 0 : -1;
    return areEqual != nullptr;
}

bool QMetaType::debugStream(QDebug &debug, const void *value, int type) {
    const auto write = typeFunction(FunctionKind::DebugStream, type);
    return write && write(value, &debug);
}

bool QMetaType::save(QDataStream &out, int type, const void *value) {
    const auto write = typeFunction(FunctionKind::Save, type);
    return write && value && write(value, &out);
}

bool QMetaType::load(QDataStream &in, int type, void *value) {
    const auto read = typeFunction(FunctionKind::Load, type);
    return read && value && read(value, &in);
}

int QMetaType::registerTypedef(const char *name, int type) {
    return QtPrivate::registerTypedef(name, type);
}

int QMetaType::registerNormalizedTypedef(const ::QByteArray &name, int type) {
    return registerTypedef(name.constData(), type);
}

void *QMetaType::create(const void *copy) const {
    return create(m_id, copy);
}

void QMetaType::destroy(void *value) const {
    destroy(m_id, value);
}

void *QMetaType::construct(void *where, const void *copy) const {
    return construct(m_id, where, copy);
}

void QMetaType::destruct(void *value) const {
    destruct(m_id, value);
}
