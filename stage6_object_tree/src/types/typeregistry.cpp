// The registry, made safe for threads. Names are guarded by a mutex. Ids are not, since every
// queued call looks some up: a record is complete before its address is published, and never
// changes afterwards.
#include "types/typeregistry_p.h"

#include <atomic>
#include <forward_list>
#include <map>
#include <mutex>

namespace miniqt {
namespace {

// A table that could grow would have to move while other threads read it. This one starts as
// zeros, so the pages that are never touched cost no memory.
constexpr int typeIdLimit = 65536;
std::atomic<const TypeRecord *> publishedTypes[typeIdLimit];

// Neither container moves its nodes. No other lock is taken, and no code of the user's runs, while
// the mutex is held.
struct TypeRegistry {
    std::mutex mutex;
    std::map<std::string, int, std::less<>> idByName;
    std::forward_list<TypeRecord> records;
    int nextId = QMetaType::User;
};

// Made on first use and never destroyed, because static objects may hold variants.
TypeRegistry &typeRegistry() {
    static auto *const registry = new TypeRegistry;
    return *registry;
}

} // namespace

const TypeRecord *registeredType(int id) {
    return id >= 0 && id < typeIdLimit ? publishedTypes[id].load(std::memory_order_acquire)
                                       : nullptr;
}

int registeredTypeId(std::string_view name) {
    TypeRegistry &registry = typeRegistry();
    const std::lock_guard<std::mutex> lock(registry.mutex);
    const auto found = registry.idByName.find(name);
    return found == registry.idByName.end() ? QMetaType::UnknownType : found->second;
}

int addType(std::string_view name, const QtPrivate::TypeOperations &operations, int fixedId) {
    TypeRegistry &registry = typeRegistry();
    std::unique_lock<std::mutex> lock(registry.mutex);
    if (const auto found = registry.idByName.find(name); found != registry.idByName.end())
        return found->second;
    const int id = fixedId != QMetaType::UnknownType ? fixedId : registry.nextId++;
    if (id >= typeIdLimit) {
        lock.unlock();
        qFatal("QMetaType::registerType: All %d type ids are in use", typeIdLimit);
    }
    const std::string &storedName = registry.idByName.emplace(name, id).first->first;
    registry.records.push_front({storedName.c_str(), &operations});
    publishedTypes[id].store(&registry.records.front(), std::memory_order_release);
    return id;
}

int addTypeAlias(std::string_view name, int id) {
    TypeRegistry &registry = typeRegistry();
    const std::lock_guard<std::mutex> lock(registry.mutex);
    return registry.idByName.emplace(name, id).first->second;
}

} // namespace miniqt
