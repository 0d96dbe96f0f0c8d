#include "harness.h"
#include "node.h"

namespace w18 {

TEST("a parent lists its children in the order in which it got them") {
    Node root("root");
    auto *late = new Node("late");
    auto *early = new Node("early", &root);
    late->setParent(&root);
    CHECK_EQ(namesOf(root.children()), "early late");
    CHECK(early->parent() == &root);
    CHECK(root.parent() == nullptr);
}

TEST("a parent deletes its children in that order, and each deletes its own") {
    auto *root = new Node("root");
    new Node("a1", new Node("a", root));
    new Node("b", root);
    delete root;
    CHECK_EQ(notes(), "~root, ~a, ~a1, ~b");
}

TEST("a child that dies leaves its parent's list") {
    Node root("root");
    new Node("a", &root);
    delete new Node("b", &root);
    { const Node onTheStack("c", &root); }
    CHECK_EQ(namesOf(root.children()), "a");
}

TEST("setParent() moves a child from one list to another, or sets it free") {
    Node first("first"), second("second"), child("child", &first);
    child.setParent(&second);
    CHECK_EQ(namesOf(first.children()), "");
    CHECK_EQ(namesOf(second.children()), "child");
    child.setParent(nullptr);
    CHECK_EQ(namesOf(second.children()), "");
    CHECK(child.parent() == nullptr);
}

TEST("setting the same parent again changes nothing") {
    Node root("root"), a("a", &root), b("b", &root);
    a.setParent(&root);
    CHECK_EQ(namesOf(root.children()), "a b");
}

TEST("while its parent dies, a child may delete a sibling or rescue one") {
    Node shelter("shelter");
    auto *root = new Node("root");
    auto *a = new Node("a", root), *b = new Node("b", root);
    auto *c = new Node("c", root), *d = new Node("d", root);
    a->lastWish = [&] {
        delete d;
        b->setParent(&shelter);
    };
    c->lastWish = [&] { note(c->parent() == root ? "c has its parent" : "c has none"); };
    delete root;
    CHECK_EQ(notes(), "~root, ~a, ~d, ~c, c has its parent");
    CHECK_EQ(namesOf(shelter.children()), "b");
}

TEST("a dying parent is disconnected before its children die") {
    auto *parent = new QObject;
    auto *child = new Node("child", parent);
    QObject::connect(child, &QObject::objectNameChanged, parent, [] { note("too late"); });
    child->lastWish = [&] { child->setObjectName("renamed"); };
    delete parent;
    CHECK_EQ(notes(), "~child");
}

TEST("findChildren() gives every object of the class below, each before its own children") {
    Node root("root");
    new Leaf("a1", new Node("a", &root));
    new Leaf("b", &root);
    CHECK_EQ(namesOf(root.findChildren<Node *>()), "a a1 b");
    CHECK_EQ(namesOf(root.findChildren<Leaf *>()), "a1 b");
    CHECK_EQ(namesOf(root.findChildren<Node *>("a1")), "a1");
}

TEST("findChild() prefers the object's own children to theirs") {
    Node root("root");
    auto *deep = new Leaf("deep", new Node("a", &root));
    auto *near = new Leaf("near", &root);
    CHECK(root.findChild<Leaf *>() == near);
    CHECK(root.findChild<Node *>("deep") == deep);
    CHECK(root.findChild<Leaf *>("a") == nullptr);
    CHECK(root.findChild<Node *>("root") == nullptr);
}

} // namespace w18
