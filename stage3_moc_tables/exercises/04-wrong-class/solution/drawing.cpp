#include "drawing.h"

std::string savedName(const Shape &shape) {
    return shape.metaObject()->className();
}

std::unique_ptr<QObject> restore(const std::string &name) {
    for (const QMetaObject *meta : {&Rectangle::staticMetaObject, &Square::staticMetaObject}) {
        if (name == meta->className())
            return std::unique_ptr<QObject>(meta->newInstance());
    }
    return nullptr;
}
