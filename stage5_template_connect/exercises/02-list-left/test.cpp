#include "connect/typelist.h"

#include <gtest/gtest.h>

#include <type_traits>

namespace {

using QtPrivate::List;

template <typename Types, int Count>
using Left = typename QtPrivate::List_Left<Types, Count>::Value;

using Three = List<int, char, void *>;

TEST(ListLeft, KeepsTheFirstTypes) {
    EXPECT_TRUE((std::is_same_v<Left<Three, 1>, List<int>>));
    EXPECT_TRUE((std::is_same_v<Left<Three, 2>, List<int, char>>));
}

TEST(ListLeft, MayKeepAllOrNone) {
    EXPECT_TRUE((std::is_same_v<Left<Three, 3>, Three>));
    EXPECT_TRUE((std::is_same_v<Left<Three, 0>, List<>>));
    EXPECT_TRUE((std::is_same_v<Left<List<>, 0>, List<>>));
}

TEST(ListLeft, KeepsConstAndReferences) {
    EXPECT_TRUE((std::is_same_v<Left<List<const int &, int &, int>, 2>, List<const int &, int &>>));
    EXPECT_TRUE((std::is_same_v<Left<List<const int, int &&, int>, 2>, List<const int, int &&>>));
}

TEST(ListLeft, WorksForALongListWithRepeats) {
    using Eight = List<int, int, char, int, long, char, bool, int>;
    EXPECT_TRUE((std::is_same_v<Left<Eight, 7>, List<int, int, char, int, long, char, bool>>));
}

} // namespace
