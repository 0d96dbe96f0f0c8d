#include "connect/functionpointer.h"

#include <gtest/gtest.h>

#include <type_traits>

namespace {

using QtPrivate::FunctionPointer;
using QtPrivate::List;

struct Clock {};

using Free = FunctionPointer<long (*)(int, const char &)>;
using Member = FunctionPointer<long (Clock::*)(int, const char &)>;

static_assert(Free::ArgumentCount >= 0, "no specialisation matches a pointer to a free function");
static_assert(Member::ArgumentCount >= 0, "no specialisation matches a pointer to a member");

template <typename Trait, typename = void>
constexpr bool hasObject = false;
template <typename Trait>
constexpr bool hasObject<Trait, std::void_t<typename Trait::Object>> = true;

TEST(FunctionPointer, TakesAFreeFunctionApart) {
    EXPECT_TRUE((std::is_same_v<Free::ReturnType, long>));
    EXPECT_TRUE((std::is_same_v<Free::Arguments, List<int, const char &>>));
    EXPECT_EQ(Free::ArgumentCount, 2);
    EXPECT_FALSE(Free::IsPointerToMemberFunction);
}

TEST(FunctionPointer, TakesAMemberFunctionApart) {
    EXPECT_TRUE((std::is_same_v<Member::ReturnType, long>));
    EXPECT_TRUE((std::is_same_v<Member::Arguments, List<int, const char &>>));
    EXPECT_TRUE((std::is_same_v<Member::Object, Clock>));
    EXPECT_EQ(Member::ArgumentCount, 2);
    EXPECT_TRUE(Member::IsPointerToMemberFunction);
}

TEST(FunctionPointer, OnlyAMemberFunctionHasAnObject) {
    EXPECT_TRUE(hasObject<Member>);
    EXPECT_FALSE(hasObject<Free>) << "connect() chooses its overload by this";
}

TEST(FunctionPointer, CountsAnyNumberOfParameters) {
    EXPECT_EQ(FunctionPointer<void (*)()>::ArgumentCount, 0);
    EXPECT_EQ(FunctionPointer<void (Clock::*)() const>::ArgumentCount, 0);
    EXPECT_EQ(FunctionPointer<void (Clock::*)(int, int, int, int) noexcept>::ArgumentCount, 4);
}

TEST(FunctionPointer, KeepsEachTypeExactlyAsItIsDeclared) {
    using Parameters = List<int &, Clock &&, const char *>;
    using OfFree = FunctionPointer<const long &(*)(int &, Clock &&, const char *)>;
    using OfMember = FunctionPointer<const long &(Clock::*)(int &, Clock &&, const char *)>;
    EXPECT_TRUE((std::is_same_v<OfFree::ReturnType, const long &>));
    EXPECT_TRUE((std::is_same_v<OfFree::Arguments, Parameters>));
    EXPECT_TRUE((std::is_same_v<OfMember::ReturnType, const long &>));
    EXPECT_TRUE((std::is_same_v<OfMember::Arguments, Parameters>));
}

TEST(FunctionPointer, ItsCountIsAnInt) {
    EXPECT_TRUE((std::is_same_v<decltype(+Free::ArgumentCount), int>)) << "it is compared with -1";
    EXPECT_TRUE((std::is_same_v<decltype(+Member::ArgumentCount), int>));
}

} // namespace
