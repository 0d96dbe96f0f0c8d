#pragma once

#include "harness.h"

#include <QObject>

class Node : public QObject {
    Q_OBJECT

public:
    explicit Node(const char *name, QObject *parent = nullptr) : QObject(parent) {
        setObjectName(name);
    }

    ~Node() override {
        note("~" + objectName());
        if (lastWish)
            lastWish();
    }

    Action lastWish;
};

class Leaf : public Node {
    Q_OBJECT

public:
    using Node::Node;
};

template <typename List>
std::string namesOf(const List &objects) {
    std::string names;
    for (const QObject *object : objects)
        names += (names.empty() ? "" : " ") + object->objectName().toStdString();
    return names;
}
