// Where Qt would hang or crash on a tree that is no tree, MiniQt refuses.
#include "support/messages.h"

#include <QObject>

#include <gtest/gtest.h>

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

} // namespace tree_internals_test
