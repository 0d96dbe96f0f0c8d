// These tests compile person.cpp against a later version of PersonPrivate, which has one more
// member. Today's version is included first under another name, so that it stays out of the way.
#define PersonPrivate TodaysPersonPrivate
#include "dpointer/person_p.h"
#undef PersonPrivate

#include <gtest/gtest.h>

#include <memory>
#include <utility>

// The next PersonPrivate that is made from nothing takes this, so only a copy can share it.
static std::shared_ptr<int> nextPet;

struct PersonPrivate {
    int age = 0;
    std::shared_ptr<int> pet = std::exchange(nextPet, nullptr);
};

#include "dpointer/person.cpp" // NOLINT(bugprone-suspicious-include)

TEST(PersonCopy, StartsEqualAndIsIndependent) {
    Person original(36);
    Person copy(original);
    original.setAge(37);
    EXPECT_EQ(copy.age(), 36);
    copy.setAge(7);
    EXPECT_EQ(original.age(), 37);
}

TEST(PersonCopy, LeavesTheOriginalAsItWasAndMayOutliveIt) {
    auto original = std::make_unique<Person>(36);
    const Person copy(*original);
    EXPECT_EQ(original->age(), 36);
    original.reset();
    EXPECT_EQ(copy.age(), 36);
}

TEST(PersonCopy, IncludesAMemberThatALaterVersionAdds) {
    nextPet = std::make_shared<int>();
    const std::weak_ptr<int> pet = nextPet;
    const Person original(36);
    const auto copy = std::make_unique<Person>(original);
    EXPECT_EQ(pet.use_count(), 2) << "copy the whole PersonPrivate, and not only its age";
}
