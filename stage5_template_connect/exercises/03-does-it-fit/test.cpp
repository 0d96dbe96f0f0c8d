#include "connect/slotchecks.h"

#include <gtest/gtest.h>

namespace {

using QtPrivate::areArgumentsCompatible;
using QtPrivate::List;

struct Base {};
struct Derived : Base {};
struct Explicit {
    explicit Explicit(int) {}
};

TEST(Compatible, EachArgumentMayBeConverted) {
    EXPECT_TRUE((areArgumentsCompatible<List<int, Derived *>, List<double, Base *>>));
    EXPECT_TRUE((areArgumentsCompatible<List<>, List<>>));
}

TEST(Compatible, OneMisfitSpoilsTheList) {
    EXPECT_FALSE((areArgumentsCompatible<List<int, Base *>, List<int, Derived *>>));
    EXPECT_FALSE((areArgumentsCompatible<List<Base, int>, List<int, int>>));
    EXPECT_FALSE((areArgumentsCompatible<List<int, Base, int>, List<int, int, int>>));
}

TEST(Compatible, OnlyAnImplicitConversionCounts) {
    EXPECT_FALSE((areArgumentsCompatible<List<int>, List<Explicit>>));
}

TEST(Compatible, ASlotMayChangeOnlyWhatTheSignalOffersForChange) {
    EXPECT_TRUE((areArgumentsCompatible<List<int &>, List<int &>>));
    EXPECT_TRUE((areArgumentsCompatible<List<int>, List<const int &>>));
    EXPECT_FALSE((areArgumentsCompatible<List<int>, List<int &>>));
    EXPECT_FALSE((areArgumentsCompatible<List<Base>, List<Base &&>>))
        << "the slot could move from a value that later slots still need";
}

template <typename Functor>
int countFor(Functor) {
    return QtPrivate::functorArgumentCount<Functor, List<int, Derived *>>();
}

TEST(ArgumentCount, IsTheNumberThatTheFunctorTakes) {
    EXPECT_EQ(countFor([](int, Base *) {}), 2);
    EXPECT_EQ(countFor([](double) {}), 1);
    EXPECT_EQ(countFor([] {}), 0);
}

TEST(ArgumentCount, IsTheLargestThatWorks) {
    EXPECT_EQ(countFor([](auto...) {}), 2);
    EXPECT_EQ(countFor([](int = 0) {}), 1);
}

TEST(ArgumentCount, IsMinusOneIfNoneWorks) {
    EXPECT_EQ(countFor([](Base *) {}), -1);
    EXPECT_EQ(countFor([](int, Base *, int) {}), -1);
}

TEST(ArgumentCount, AsksWhetherTheRealCallWouldCompile) {
    EXPECT_EQ(countFor([](int) mutable {}), 1);
    EXPECT_EQ(countFor([](int &) {}), -1) << "a slot receives the signal's int as a const";
    EXPECT_EQ(countFor([](int &&) {}), -1);
}

TEST(ArgumentCount, WorksForAListOfAnyLength) {
    const auto none = [] {};
    const auto four = [](int, int, int, int) {};
    using Five = List<int, int, int, int, int>;
    EXPECT_EQ((QtPrivate::functorArgumentCount<decltype(none), List<>>()), 0);
    EXPECT_EQ((QtPrivate::functorArgumentCount<decltype(four), List<>>()), -1);
    EXPECT_EQ((QtPrivate::functorArgumentCount<decltype(none), Five>()), 0);
    EXPECT_EQ((QtPrivate::functorArgumentCount<decltype(four), Five>()), 4);
}

} // namespace
