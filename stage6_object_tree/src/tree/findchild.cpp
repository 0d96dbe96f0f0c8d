#include "tree/treewalk_p.h"

static bool isWanted(const QObject *object, const QMetaObject &type, const QString &name) {
    return type.cast(object) && (name.isNull() || object->objectName() == name);
}

//! [find-child]
QObject *QObject::findChildImpl(const QMetaObject &type, const QString &name,
                                Qt::FindChildOptions options) const {
    // All of an object's children are tried before any grandchild.
    for (miniqt::TreeWalk walk(this); const QObject *parent = walk.next();) {
        for (QObject *child : miniqt::childrenOf(parent)) {
            if (isWanted(child, type, name))
                return child;
        }
        if (!options.testFlag(Qt::FindChildrenRecursively))
            break;
    }
    return nullptr;
}
//! [find-child]

QObjectList QObject::findChildrenImpl(const QMetaObject &type, const QString &name,
                                      Qt::FindChildOptions options) const {
    QObjectList found;
    const auto consider = [&](QObject *object) {
        if (object != this && isWanted(object, type, name))
            found.append(object);
    };
    if (options.testFlag(Qt::FindChildrenRecursively)) {
        for (miniqt::TreeWalk walk(this); QObject *object = walk.next();)
            consider(object);
    } else {
        for (QObject *child : miniqt::childrenOf(this))
            consider(child);
    }
    return found;
}
