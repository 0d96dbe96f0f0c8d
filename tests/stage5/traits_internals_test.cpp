// The templates behind connect, each on its own.
#include "fixtures.h"

#include <type_traits>

namespace {

using QtPrivate::FunctionPointer;
using QtPrivate::List;
using QtPrivate::List_Left;

TEST(FunctionPointerTrait, TakesAMemberPointerApart) {
    using Traits = FunctionPointer<long (Sink::*)(int, const QString &) const noexcept>;
    EXPECT_TRUE((std::is_same_v<Traits::Object, Sink>));
    EXPECT_TRUE((std::is_same_v<Traits::ReturnType, long>));
    EXPECT_TRUE((std::is_same_v<Traits::Arguments, List<int, const QString &>>));
    EXPECT_EQ(Traits::ArgumentCount, 2);
    EXPECT_TRUE(Traits::IsPointerToMemberFunction);
}

TEST(FunctionPointerTrait, TellsAFunctionFromAFunctor) {
    const auto lambda = [](int) {};
    EXPECT_EQ(FunctionPointer<void (*)(int)>::ArgumentCount, 1);
    EXPECT_FALSE(FunctionPointer<void (*)(int)>::IsPointerToMemberFunction);
    EXPECT_EQ(FunctionPointer<decltype(lambda)>::ArgumentCount, -1);
}

TEST(TypeList, ListLeftKeepsTheFirstTypes) {
    using Three = List<int, char &, void *>;
    EXPECT_TRUE((std::is_same_v<List_Left<Three, 0>::Value, List<>>));
    EXPECT_TRUE((std::is_same_v<List_Left<Three, 2>::Value, List<int, char &>>));
    EXPECT_TRUE((std::is_same_v<List_Left<Three, 3>::Value, Three>));
}

TEST(FunctorCall, ReadsTheSignalsTypesAndStoresTheResultOnlyIfAsked) {
    using Call = QtPrivate::FunctorCall<List<int, char>, long>;
    int calls = 0;
    const auto add = [&](double first, int second) { return short(first + second + ++calls); };
    long result = 0;
    int first = 40;
    char second = 1;
    void *arguments[] = {&result, &first, &second};
    Call::call(add, arguments);
    EXPECT_EQ(result, 42);
    arguments[0] = nullptr;
    Call::call(add, arguments);
    EXPECT_EQ(calls, 2);
}

TEST(SlotObject, HasNoVirtualTable) {
    using Member = QtPrivate::QSlotObject<void (Sink::*)(), List<>, void>;
    EXPECT_FALSE(std::is_polymorphic_v<QtPrivate::QSlotObjectBase>);
    EXPECT_FALSE(std::is_polymorphic_v<Member>);
}

} // namespace
