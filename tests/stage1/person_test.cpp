#include "allocations.h"
#include "dpointer/staff.h"
#include "plain/plainperson.h"

#include <gtest/gtest.h>

#include <memory>
#include <type_traits>
#include <utility>

TEST(Person, KeepsItsAgeJustAsAPlainPersonDoes) {
    PlainPerson plain(36);
    Person person(36);
    EXPECT_EQ(plain.age(), 36);
    EXPECT_EQ(person.age(), 36);
    plain.setAge(37);
    person.setAge(37);
    EXPECT_EQ(plain.age(), 37);
    EXPECT_EQ(person.age(), 37);
}

TEST(Person, HasDataOfItsOwn) {
    Person first(36);
    const Person second(7);
    EXPECT_EQ(first.age(), 36);
    first.setAge(37);
    EXPECT_EQ(second.age(), 7);
}

TEST(Person, HoldsOnlyTheVirtualTablePointerAndD) {
    EXPECT_EQ(sizeof(Person), 2 * sizeof(void *));
}

TEST(Person, FreesItsDataWhenDestroyed) {
    const long before = deallocationCount();
    { const Person person(36); }
    EXPECT_EQ(deallocationCount() - before, 1);
}

TEST(PersonCopy, StartsEqualAndIsIndependent) {
    Person original(36);
    const Person copy(original);
    original.setAge(37);
    EXPECT_EQ(copy.age(), 36);
    EXPECT_EQ(original.age(), 37);
}

TEST(PersonAssignment, MakesAnIndependentCopy) {
    Person original(36);
    Person copy(7);
    copy = original;
    original.setAge(37);
    EXPECT_EQ(copy.age(), 36);
}

TEST(PersonAssignment, FreesAsMuchAsItAllocates) {
    const Person original(36);
    Person copy(7);
    const long liveBefore = allocationCount() - deallocationCount();
    copy = original;
    EXPECT_EQ(allocationCount() - deallocationCount(), liveBefore);
}

TEST(PersonAssignment, ToItselfChangesNothing) {
    Person person(36);
    Person &same = person;
    person = same;
    EXPECT_EQ(person.age(), 36);
    person = std::move(same);
    EXPECT_EQ(person.age(), 36);
}

TEST(PersonAssignment, CanBeChained) {
    Person first(1);
    Person second(2);
    first = second = Person(36);
    EXPECT_EQ(first.age(), 36);
    EXPECT_EQ(second.age(), 36);
    EXPECT_TRUE(&(first = second) == &first) << "assignment returns the person assigned to";
}

TEST(PersonMove, TakesTheDataWithoutAllocating) {
    Person source(36);
    Person target(7);
    const long before = allocationCount();
    Person middle(std::move(source));
    target = std::move(middle);
    EXPECT_EQ(allocationCount(), before);
    EXPECT_EQ(target.age(), 36);
}

TEST(PersonMove, LeavesNothingForTheSourceToFree) {
    auto source = std::make_unique<Person>(36);
    const Person target(std::move(*source));
    const long before = deallocationCount();
    source.reset();
    EXPECT_EQ(deallocationCount() - before, 1) << "only the Person itself should be freed";
    EXPECT_EQ(target.age(), 36);
}

TEST(PersonMove, LeavesASourceThatCanBeAssignedTo) {
    Person source(36);
    const Person target(std::move(source));
    source = Person(7);
    EXPECT_EQ(source.age(), 7);
    EXPECT_EQ(target.age(), 36);
}

TEST(PersonMove, PromisesNotToThrowSoThatContainersUseIt) {
    EXPECT_TRUE(std::is_nothrow_move_constructible_v<Person>);
    EXPECT_TRUE(std::is_nothrow_move_assignable_v<Person>);
}

TEST(Inheritance, EachLevelKeepsItsOwnData) {
    const Manager manager(36, 5000, 4);
    EXPECT_EQ(manager.age(), 36);
    EXPECT_EQ(manager.salary(), 5000);
    EXPECT_EQ(manager.teamSize(), 4);
}

TEST(Inheritance, EachLevelCostsOneMoreAllocation) {
    EXPECT_EQ(allocationsToMake<PlainPerson>(36), 0);
    EXPECT_EQ(allocationsToMake<Person>(36), 1);
    EXPECT_EQ(allocationsToMake<Employee>(36, 5000), 2);
    EXPECT_EQ(allocationsToMake<Manager>(36, 5000, 4), 3);
}

TEST(Inheritance, DeletingThroughTheBaseFreesEveryLevel) {
    std::unique_ptr<Person> person = std::make_unique<Manager>(36, 5000, 4);
    const long before = deallocationCount();
    person.reset();
    EXPECT_EQ(deallocationCount() - before, 4);
}
