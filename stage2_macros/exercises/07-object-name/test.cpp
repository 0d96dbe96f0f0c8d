#include "allocations.h"
#include "checkbox.h"

#include <gtest/gtest.h>

TEST(ObjectName, StartsEmpty) {
    const QObject object;
    EXPECT_EQ(object.objectName(), "");
}

TEST(ObjectName, BelongsToOneObjectOfAnySubclass) {
    CheckBox box;
    QObject other;
    box.setObjectName("remember me");
    other.setObjectName("other");
    box.click();
    EXPECT_EQ(box.objectName(), "remember me");
    EXPECT_EQ(other.objectName(), "other");
    EXPECT_TRUE(box.isChecked());
}

TEST(ObjectName, IsACopyOfTheLastNameThatWasSet) {
    QObject object;
    object.setObjectName("first");
    std::string name = "second";
    object.setObjectName(name);
    name[0] = 'S';
    EXPECT_EQ(object.objectName(), "second");
    object.setObjectName("");
    EXPECT_EQ(object.objectName(), "");
}

TEST(ObjectName, ChangesNoSizeThatUsersCompileIn) {
    EXPECT_EQ(sizeof(QObject), 2 * sizeof(void *));
    EXPECT_EQ(sizeof(QObjectData), 2 * sizeof(void *));
}

TEST(ObjectName, CostsAnUnnamedObjectNoAllocation) {
    EXPECT_EQ(allocationsToMake<CheckBox>(), 1);
}

TEST(ObjectName, IsFreedWithTheObject) {
    const long liveBefore = allocationCount() - deallocationCount();
    QObject().setObjectName("A name that is too long to fit inside a std::string");
    EXPECT_EQ(allocationCount() - deallocationCount(), liveBefore);
}
