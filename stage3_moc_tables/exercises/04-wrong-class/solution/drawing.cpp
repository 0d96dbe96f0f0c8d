#include "drawing.h"

namespace {

// Calls the first constructor in the table of `meta`. The new object comes back through argv[0].
std::unique_ptr<QObject> construct(const QMetaObject &meta) {
    QObject *object = nullptr;
    void *argv[] = {static_cast<void *>(&object)};
    meta.d.static_metacall(nullptr, QMetaObject::CreateInstance, 0, argv);
    return std::unique_ptr<QObject>(object);
}

} // namespace

std::string savedName(const Shape &shape) {
    return shape.metaObject()->className();
}

std::unique_ptr<QObject> restore(const std::string &name) {
    for (const QMetaObject *meta : {&Rectangle::staticMetaObject, &Square::staticMetaObject}) {
        if (name == meta->className())
            return construct(*meta);
    }
    return nullptr;
}
