// No test here assigns: in a handout, assignment does not work until exercise 1.4 is done.
#include "allocations.h"
#include "dpointer/person.h"

#include <gtest/gtest.h>

#include <cstring>
#include <memory>
#include <new>
#include <utility>

TEST(PersonMove, TakesTheDataWithoutAllocating) {
    Person source(36);
    const long before = allocationCount();
    const Person target(std::move(source));
    EXPECT_EQ(allocationCount() - before, 0);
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

TEST(PersonMove, DoesNotCountOnANewPersonsPointerBeingNull) {
    alignas(Person) unsigned char usedMemory[sizeof(Person)];
    std::memset(usedMemory, 0x55, sizeof usedMemory);
    Person source(36);
    const Person *target = new (usedMemory) Person(std::move(source));
    EXPECT_EQ(target->age(), 36);
    target->~Person();
}
