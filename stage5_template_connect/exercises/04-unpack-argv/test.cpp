#include "connect/functorcall.h"

#include <gtest/gtest.h>

#include <memory>
#include <string>

namespace {

using QtPrivate::FunctorCall;
using QtPrivate::List;

TEST(Unpack, PassesTheArgumentsInOrder) {
    int tens = 4;
    int units = 2;
    void *argv[] = {nullptr, &tens, &units};
    int seen = 0;
    const auto slot = [&](int first, int second) { seen = 10 * first + second; };
    FunctorCall<List<int, int>, void>::call(slot, argv);
    EXPECT_EQ(seen, 42);
}

TEST(Unpack, ReadsTheSignalsTypeAndLetsTheCallConvertIt) {
    double kilos = 2.75;
    void *argv[] = {nullptr, &kilos};
    long double seen = 0;
    const auto slot = [&](long double value) { seen = value; };
    FunctorCall<List<double>, void>::call(slot, argv);
    EXPECT_EQ(seen, 2.75L);
}

TEST(Unpack, PassesTheEmittersOwnValuesConstUnlessTheSignalSaysOtherwise) {
    int shown = 1;
    int edited = 2;
    void *argv[] = {nullptr, &shown, &edited};
    const auto slot = [&](auto &first, int &second) {
        EXPECT_EQ(&first, &shown);
        EXPECT_TRUE((std::is_same_v<decltype(first), const int &>));
        ++second;
    };
    FunctorCall<List<int, int &>, void>::call(slot, argv);
    EXPECT_EQ(edited, 3);
}

TEST(Unpack, StoresTheResultAsTheSignalsType) {
    double result = 0;
    void *argv[] = {&result};
    auto slot = [calls = 0]() mutable { return ++calls; };
    FunctorCall<List<>, double>::call(slot, argv);
    EXPECT_EQ(result, 1.0);
}

TEST(Unpack, CallsTheFunctionItselfExactlyOnce) {
    int result = 0;
    void *argv[] = {&result};
    auto slot = [calls = 0]() mutable { return ++calls; };
    FunctorCall<List<>, int>::call(slot, argv);
    EXPECT_EQ(slot(), 2) << "one call by FunctorCall, not on a copy, and this one";
}

TEST(Unpack, AssignsOverTheResultThatIsThere) {
    auto result = std::make_shared<int>(1);
    const std::weak_ptr<int> earlier = result;
    void *argv[] = {&result};
    const auto slot = [] { return std::make_unique<int>(2); };
    FunctorCall<List<>, const std::shared_ptr<int>>::call(slot, argv);
    EXPECT_EQ(*result, 2);
    EXPECT_TRUE(earlier.expired()) << "an earlier slot's result must be released";
}

TEST(Unpack, CopiesAResultThatIsReturnedByReference) {
    std::string kept = "kept";
    std::string result;
    void *argv[] = {&result};
    const auto slot = [&]() -> std::string & { return kept; };
    FunctorCall<List<>, std::string>::call(slot, argv);
    EXPECT_EQ(result, "kept");
    EXPECT_EQ(kept, "kept") << "the string is still the slot's own";
}

TEST(Unpack, CallsEvenIfNobodyWantsTheResult) {
    void *argv[] = {nullptr};
    int calls = 0;
    const auto slot = [&] { return ++calls; };
    FunctorCall<List<>, int>::call(slot, argv);
    FunctorCall<List<>, void>::call(slot, argv);
    EXPECT_EQ(calls, 2);
}

TEST(Unpack, AVoidSlotLeavesTheResultAlone) {
    int result = 7;
    void *argv[] = {&result};
    int calls = 0;
    const auto slot = [&] { ++calls; };
    FunctorCall<List<>, int>::call(slot, argv);
    EXPECT_EQ(calls, 1);
    EXPECT_EQ(result, 7);
}

TEST(Unpack, AVoidSignalLeavesTheResultAlone) {
    int result = 7;
    void *argv[] = {&result};
    int calls = 0;
    const auto slot = [&] { return ++calls; };
    FunctorCall<List<>, void>::call(slot, argv);
    EXPECT_EQ(calls, 1);
    EXPECT_EQ(result, 7);
}

} // namespace
