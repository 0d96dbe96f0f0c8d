#include "packs.h"

#include <gtest/gtest.h>

#include <vector>

namespace call_backwards_test {

TEST(CountTrue, CountsAnyNumberOfConditions) {
    EXPECT_EQ(countTrue(true, false, true, true), 3);
    EXPECT_EQ(countTrue(false, true), 1);
    EXPECT_EQ(countTrue(false), 0);
    EXPECT_EQ(countTrue(), 0);
}

TEST(CallBackwards, PassesTheLastElementFirst) {
    const auto digits = [](int a, int b, int c) { return 100 * a + 10 * b + c; };
    EXPECT_EQ(callBackwards(digits, std::array<int, 3>{1, 2, 3}), 321);
}

TEST(CallBackwards, MakesOneCallForAnyLength) {
    std::vector<std::vector<int>> calls;
    const auto record = [&calls](auto... numbers) {
        calls.push_back(std::vector<int>{numbers...});
        return 7;
    };
    EXPECT_EQ(callBackwards(record, std::array<int, 0>{}), 7);
    EXPECT_EQ(callBackwards(record, std::array<int, 5>{5, 6, 7, 8, 9}), 7);
    EXPECT_EQ(calls, (std::vector<std::vector<int>>{{}, {9, 8, 7, 6, 5}}));
}

} // namespace call_backwards_test
