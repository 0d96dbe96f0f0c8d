// Where the tree differs from Qt's on purpose, and the tree in the object graph.
#include "application.h"

#include <MiniQtInspect>
#include <QObject>

#include <gtest/gtest.h>

#include <utility>

namespace tree_internals_test {

class ParentRefusal : public testing::Test {
protected:
    MessageCapture messages;
    QObject root;
    QObject *child = new QObject(&root);
    QObject *grandchild = new QObject(child);
};

TEST_F(ParentRefusal, AnObjectCannotBeItsOwnParent) {
    grandchild->setParent(grandchild);
    child->setParent(child);
    EXPECT_EQ(messages.warnings().size(), 2U);
    EXPECT_TRUE(
        messages.warned("QObject::setParent: Cannot set parent, an object cannot be its own"));
    EXPECT_EQ(grandchild->parent(), child);
    EXPECT_EQ(child->parent(), &root);
}

TEST_F(ParentRefusal, ADescendantCannotBecomeTheParent) {
    root.setParent(grandchild);
    child->setParent(grandchild);
    EXPECT_EQ(messages.warnings().size(), 2U);
    EXPECT_TRUE(
        messages.warned("QObject::setParent: Cannot set parent, new parent is a descendant"));
    EXPECT_EQ(root.parent(), nullptr);
    EXPECT_TRUE(root.children() == QObjectList{child});
    EXPECT_TRUE(grandchild->children().isEmpty());
}

TEST_F(ParentRefusal, AFormerDescendantCan) {
    grandchild->setParent(&root);
    child->setParent(grandchild);
    EXPECT_EQ(child->parent(), grandchild);
    EXPECT_TRUE(messages.warnings().empty());
}

TEST(LeavingChild, IsOnOneListEvenIfItsOldParentTakesItBack) {
    const application::Application app;
    application::Probe oldParent;
    QObject newParent;
    QObject child(&oldParent);
    bool hasTakenItBack = false;
    oldParent.onEvent = [&](QEvent *) {
        if (std::exchange(hasTakenItBack, true))
            return;
        child.setParent(nullptr);
        child.setParent(&oldParent);
    };
    child.setParent(&newParent);
    EXPECT_TRUE(oldParent.children().isEmpty());
    EXPECT_TRUE(newParent.children() == QObjectList{&child});
}

TEST(DyingParent, NeverShowsANullChild) {
    QObjectList seen;
    auto *parent = new QObject;
    const auto *first = new QObject(parent);
    auto *second = new QObject(parent);
    const QObjectList expected{second};
    QObject::connect(first, &QObject::destroyed, [&] { seen = first->parent()->children(); });
    delete parent;
    EXPECT_TRUE(seen == expected);
}

TEST(TreeGraph, ReachesTheWholeFamilyFromOneChild) {
    QObject parent;
    const QObject child(&parent);
    const QObject sibling(&parent);
    const std::string graph = miniqt::dumpObjectGraph({&child});
    EXPECT_NE(graph.find("object2 -> object1 [label=child"), std::string::npos) << graph;
    EXPECT_NE(graph.find("object2 -> object3 [label=child"), std::string::npos) << graph;
}

} // namespace tree_internals_test
