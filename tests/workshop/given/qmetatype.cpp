#include "qmetatype.h"

#include <list>
#include <mutex>

namespace {

/// One name of a type. A type with several names has several entries.
struct TypeEntry {
    int id;
    std::string name;
    const QMetaType::Operations *operations;
};

struct TypeRegistry {
    std::recursive_mutex mutex;
    int nextId = QMetaType::User;
    // A list, since typeName() hands out pointers into its entries.
    std::list<TypeEntry> entries = {
        {QMetaType::Void, "void", nullptr},
        {QMetaType::Bool, "bool", &QMetaType::operationsOf<bool>},
        {QMetaType::Int, "int", &QMetaType::operationsOf<int>},
        {QMetaType::UInt, "uint", &QMetaType::operationsOf<uint>},
        {QMetaType::LongLong, "qlonglong", &QMetaType::operationsOf<qint64>},
        {QMetaType::LongLong, "qint64", &QMetaType::operationsOf<qint64>},
        {QMetaType::LongLong, "long long", &QMetaType::operationsOf<qint64>},
        {QMetaType::Double, "double", &QMetaType::operationsOf<double>},
        {QMetaType::QString, "QString", &QMetaType::operationsOf<QString>},
        {QMetaType::QByteArray, "QByteArray", &QMetaType::operationsOf<QByteArray>},
        {QMetaType::VoidStar, "void*", &QMetaType::operationsOf<void *>},
        {QMetaType::QObjectStar, "QObject*", &QMetaType::operationsOf<QObject *>},
    };
};

/// Never destroyed: the destructor of a static object may still need it.
TypeRegistry &typeRegistry() {
    static auto *const registry = new TypeRegistry;
    return *registry;
}

template <typename Field, typename Value>
const TypeEntry *findType(Field TypeEntry::*field, const Value &value) {
    const std::lock_guard lock(typeRegistry().mutex);
    for (const TypeEntry &entry : typeRegistry().entries) {
        if (entry.*field == value)
            return &entry;
    }
    return nullptr;
}

} // namespace

int QMetaType::type(const char *name) {
    const TypeEntry *entry = name ? findType(&TypeEntry::name, name) : nullptr;
    return entry ? entry->id : UnknownType;
}

const char *QMetaType::typeName(int id) {
    const TypeEntry *entry = findType(&TypeEntry::id, id);
    return entry ? entry->name.c_str() : nullptr;
}

void *QMetaType::create(int id, const void *copy) {
    const TypeEntry *entry = findType(&TypeEntry::id, id);
    return entry && entry->operations ? entry->operations->create(copy) : nullptr;
}

void QMetaType::destroy(int id, void *value) {
    if (const TypeEntry *entry = findType(&TypeEntry::id, id); entry && entry->operations)
        entry->operations->destroy(value);
}

int QMetaType::registerType(const char *name, const Operations *operations) {
    std::string spelling = name;
    for (auto at = spelling.find(" *"); at != std::string::npos; at = spelling.find(" *"))
        spelling.erase(at, 1);

    TypeRegistry &registry = typeRegistry();
    const std::lock_guard lock(registry.mutex);
    if (const TypeEntry *named = findType(&TypeEntry::name, spelling))
        return named->id;
    const TypeEntry *same = findType(&TypeEntry::operations, operations);
    registry.entries.push_back({same ? same->id : registry.nextId++, spelling, operations});
    return registry.entries.back().id;
}
