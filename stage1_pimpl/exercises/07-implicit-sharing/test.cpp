#include "allocations.h"
#include "sharedperson.h"

#include <gtest/gtest.h>

#include <optional>

TEST(SharedPerson, CopyingAndAssigningAllocateNothing) {
    const SharedPerson original(36);
    SharedPerson assigned(7);
    EXPECT_EQ(allocationsToMake<SharedPerson>(original), 0);
    const long before = allocationCount();
    assigned = original;
    EXPECT_EQ(allocationCount() - before, 0);
    EXPECT_EQ(assigned.age(), 36);
}

TEST(SharedPerson, AWriteDoesNotShowInACopy) {
    SharedPerson original(36);
    const SharedPerson copy(original);
    original.setAge(37);
    EXPECT_EQ(original.age(), 37);
    EXPECT_EQ(copy.age(), 36);
}

TEST(SharedPerson, OnlyAWriteToSharedDataAllocates) {
    SharedPerson original(36);
    SharedPerson copy(original);
    const long before = allocationCount();
    copy.setAge(1);
    copy.setAge(2);
    original.setAge(3);
    EXPECT_EQ(allocationCount() - before, 1) << "after the first write, neither shares any more";
}

TEST(SharedPerson, AWriterBecomesTheOnlyOwnerHoweverManyShared) {
    const SharedPerson original(36);
    const std::optional<SharedPerson> thirdOwner(original);
    SharedPerson writer(original);
    writer.setAge(1);
    const long before = allocationCount();
    writer.setAge(2);
    EXPECT_EQ(allocationCount() - before, 0) << "the data that detach() makes has one owner";
}

TEST(SharedPerson, TheLastOwnerFreesTheData) {
    std::optional<SharedPerson> first(36);
    std::optional<SharedPerson> second(first);
    const long before = deallocationCount();
    first.reset();
    ASSERT_EQ(deallocationCount() - before, 0);
    second.reset();
    EXPECT_EQ(deallocationCount() - before, 1);
}

TEST(SharedPerson, AssigningLetsGoOfTheOldData) {
    const SharedPerson original(36);
    SharedPerson assigned(7);
    const long before = deallocationCount();
    assigned = original;
    EXPECT_EQ(deallocationCount() - before, 1);
}

TEST(SharedPerson, AssigningToItselfChangesNothing) {
    SharedPerson person(36);
    const SharedPerson &same = person;
    const long before = deallocationCount();
    person = same;
    ASSERT_EQ(deallocationCount() - before, 0);
    EXPECT_EQ(person.age(), 36);
}

TEST(SharedPerson, AssigningLeavesTheOldDataToItsOtherOwners) {
    SharedPerson assigned(7);
    SharedPerson remaining(assigned);
    assigned = SharedPerson(36);
    EXPECT_EQ(remaining.age(), 7);
    const long before = allocationCount();
    remaining.setAge(8);
    EXPECT_EQ(allocationCount() - before, 0) << "the old data has one owner left";
}

TEST(SharedPerson, AssigningMakesOneMoreOwner) {
    const SharedPerson original(36);
    SharedPerson assigned(7);
    assigned = original;
    assigned.setAge(37);
    EXPECT_EQ(original.age(), 36);
}
