#include "identities.h"

#include "journal.h"
#include "stage.h"
#include "system.h"

#include "object/qobject.h"

#include <algorithm>
#include <unordered_map>

namespace recorder {
namespace {

struct KnownObject {
    int number = 0;
    bool isRetired = false;
    std::size_t classCount = 0;               // of its longest chain of meta-objects so far
    std::vector<const std::type_info *> seen; // the classes that it has had
};

struct Tables {
    std::unordered_map<const void *, KnownObject> objects;
    std::unordered_map<const void *, KnownConnection> connections;
    int objectCount = 0;
    int connectionCount = 0;
};

Tables &tables() {
    static auto *const all = new Tables; // never destroyed: static objects are recorded too
    return *all;
}

thread_local std::array<const QObject *, 16> newestObjects;
thread_local std::size_t objectsMade = 0;

std::vector<Fields> classChainOf(const QObject *object) {
    std::vector<Fields> chain;
    for (const QMetaObject *level = object->metaObject(); level; level = level->superClass())
        chain.push_back(Fields().text("name", level->className()));
    return chain;
}

// An object gains its classes one by one, and loses them again. Only a gain is news.
void recordClass(const QObject *object, KnownObject &known) {
    const std::type_info *type = &typeid(*object);
    if (std::find(known.seen.begin(), known.seen.end(), type) != known.seen.end())
        return;
    known.seen.push_back(type);
    const std::vector<Fields> chain = classChainOf(object);
    if (chain.size() < known.classCount)
        return;
    known.classCount = chain.size();
    Record record("class", Record::Fact);
    record.number("object", known.number).text("type", nameOf(*type)).objects("metaObjects", chain);
    describeClassFurther(record, object);
}

} // namespace

int addObject(const QObject *object) {
    newestObjects[objectsMade++ % newestObjects.size()] = object;
    tables().objects[object] = {++tables().objectCount, false, 1, {&typeid(QObject)}};
    return tables().objectCount;
}

int retireObject(const QObject *object) {
    KnownObject &known = tables().objects[object];
    known.isRetired = true;
    return known.number;
}

int numberOfObject(const void *address) {
    const auto found = tables().objects.find(address);
    return found == tables().objects.end() ? 0 : found->second.number;
}

int meetObject(const QObject *object) {
    const auto found = tables().objects.find(object);
    if (found == tables().objects.end())
        return 0;
    KnownObject &known = found->second;
    if (!known.isRetired && livesHere(object))
        recordClass(object, known);
    return known.number;
}

void meetNewObjects() {
    for (const QObject *object : newestObjects) {
        if (object && journal())
            meetObject(object);
    }
}

KnownConnection &addConnection(const miniqt::Connection &c) {
    return tables().connections[&c] = {++tables().connectionCount, {}};
}

const KnownConnection &knownConnection(const miniqt::Connection &c) {
    return tables().connections[&c];
}

} // namespace recorder
