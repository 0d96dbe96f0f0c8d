#include "../10-connect/parts.h"
#include "../18-tree/node.h"
#include "harness.h"

#include <QPointer>

namespace w19 {

TEST("destroyed() is emitted after the subclass's destructor and before the children die") {
    auto *root = new Node("root");
    new Node("child", root);
    QObject::connect(root, &QObject::destroyed, [](QObject *object) {
        note(object->objectName(), "is a", object->metaObject()->className());
    });
    delete root;
    CHECK_EQ(notes(), "~root, root is a QObject, ~child");
}

TEST("destroyed() can be named in a string, with or without its argument") {
    Lamp a("a"), b("b");
    auto *object = new QObject;
    QObject::connect(object, SIGNAL(destroyed()), &a, SLOT(flash()));
    QObject::connect(object, SIGNAL(destroyed(QObject *)), &b, SLOT(flash()));
    delete object;
    CHECK_EQ(notes(), "a, b");
}

TEST("destroyed() is emitted even if signals are blocked") {
    auto *object = new QObject;
    QObject::connect(object, &QObject::destroyed, [] { note("destroyed"); });
    object->blockSignals(true);
    delete object;
    CHECK_EQ(notes(), "destroyed");
}

TEST("in a slot of destroyed(), sender() is the dying object") {
    struct Witness : QObject {
        void mourn(QObject *dying) { note(sender() == dying); }
    } witness;
    auto *object = new QObject;
    QObject::connect(object, &QObject::destroyed, &witness, &Witness::mourn);
    delete object;
    CHECK_EQ(notes(), "true");
}

TEST("a QPointer acts as a pointer, and owns nothing") {
    Node node("node");
    {
        const QPointer<Node> pointer = &node;
        CHECK(pointer.data() == &node);
        CHECK(pointer == &node);
        CHECK_EQ(pointer->objectName(), "node");
        CHECK(!pointer.isNull());
    }
    CHECK_EQ(notes(), "");
    CHECK(QPointer<Node>().isNull());
}

TEST("every QPointer to an object becomes null when it dies, copies too") {
    auto *node = new Node("node");
    QPointer<Node> first = node, assigned;
    const QPointer<QObject> second = node;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy is what is tested.
    const QPointer<Node> copy = first;
    assigned = first;
    delete node;
    CHECK(!first && !second && !copy && !assigned);
}

TEST("a QPointer that is set anew follows only its new object") {
    auto *first = new QObject;
    QObject second;
    QPointer<QObject> pointer = first;
    pointer = &second;
    delete first;
    CHECK(pointer == &second);
    pointer = nullptr;
    CHECK(pointer.isNull());
}

TEST("a QPointer is set in the subclass's destructor, and null by the time of destroyed()") {
    auto *node = new Node("node");
    QPointer<Node> pointer;
    QObject::connect(node, &QObject::destroyed, [&] { note(pointer ? "set" : "null"); });
    pointer = node;
    node->lastWish = [&] { note(pointer ? "set" : "null"); };
    delete node;
    CHECK_EQ(notes(), "~node, set, null");
}

TEST("a QPointer does not depend on a connection") {
    auto *object = new QObject;
    const QPointer<QObject> pointer = object;
    QObject::disconnect(object, nullptr, nullptr, nullptr);
    delete object;
    CHECK(pointer.isNull());
}

} // namespace w19
