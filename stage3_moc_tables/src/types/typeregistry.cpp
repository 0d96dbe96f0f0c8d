#include "types/typeregistry_p.h"

#include <map>

namespace miniqt {
namespace {

// A map never moves its nodes, so a record can point at the text of a key.
struct TypeRegistry {
    std::map<std::string, int, std::less<>> idByName;
    std::map<int, TypeRecord> recordById;
    int nextId = QMetaType::User;
};

// Made on first use and never destroyed, because static objects may hold variants.
TypeRegistry &typeRegistry() {
    static auto *const registry = new TypeRegistry;
    return *registry;
}

} // namespace

const TypeRecord *registeredType(int id) {
    const auto &records = typeRegistry().recordById;
    const auto found = records.find(id);
    return found == records.end() ? nullptr : &found->second;
}

int registeredTypeId(std::string_view name) {
    const auto &ids = typeRegistry().idByName;
    const auto found = ids.find(name);
    return found == ids.end() ? QMetaType::UnknownType : found->second;
}

//! [add-type]
int addType(std::string_view name, const QtPrivate::TypeOperations &operations, int fixedId) {
    TypeRegistry &registry = typeRegistry();
    const auto [entry, isNew] = registry.idByName.emplace(name, fixedId);
    auto &[storedName, id] = *entry;
    if (isNew) {
        if (id == QMetaType::UnknownType)
            id = registry.nextId++;
        registry.recordById[id] = {storedName.c_str(), &operations};
    }
    return id;
}
//! [add-type]

int addTypeAlias(std::string_view name, int id) {
    return typeRegistry().idByName.emplace(name, id).first->second;
}

} // namespace miniqt
