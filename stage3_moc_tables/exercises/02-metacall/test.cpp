#include "counter.h"

#include <gtest/gtest.h>

#include <utility>

namespace {

const QMetaObject &meta = Counter::staticMetaObject;

void callRelative(Counter &counter, QMetaObject::Call call, int index, int *first,
                  int *second = nullptr) {
    void *argv[] = {first, second};
    meta.d.static_metacall(&counter, call, index, argv);
}

TEST(StaticMetacall, CallsAMethodWithTheArgumentInElementOne) {
    Counter counter;
    int argument = 5;
    callRelative(counter, QMetaObject::InvokeMetaMethod, 1, nullptr, &argument);
    EXPECT_EQ(counter.value(), 5);
}

TEST(StaticMetacall, DoesNotTakeTheSignalForTheSlot) {
    Counter counter;
    int argument = 5;
    callRelative(counter, QMetaObject::InvokeMetaMethod, 0, nullptr, &argument);
    EXPECT_EQ(counter.value(), 0);
}

TEST(StaticMetacall, StoresAResultOnlyIfItIsWanted) {
    Counter counter;
    int step = 2;
    int result = 0;
    callRelative(counter, QMetaObject::InvokeMetaMethod, 2, nullptr, &step);
    callRelative(counter, QMetaObject::InvokeMetaMethod, 2, &result, &step);
    EXPECT_EQ(result, 4);
}

TEST(StaticMetacall, WritesAndReadsThePropertyThroughElementZero) {
    Counter counter;
    int written = 7;
    int read = 0;
    callRelative(counter, QMetaObject::WriteProperty, 0, &written);
    EXPECT_EQ(counter.value(), 7);
    callRelative(counter, QMetaObject::ReadProperty, 0, &read);
    EXPECT_EQ(read, 7);
}

TEST(StaticMetacall, LeavesElementZeroAloneForAMethodWithoutAResult) {
    Counter counter;
    int result = -1;
    int argument = 5;
    callRelative(counter, QMetaObject::InvokeMetaMethod, 0, &result, &argument);
    callRelative(counter, QMetaObject::InvokeMetaMethod, 1, &result, &argument);
    EXPECT_EQ(result, -1);
    EXPECT_EQ(counter.value(), 5);
}

TEST(StaticMetacall, AddsOnceWhenTheResultIsWanted) {
    Counter counter;
    counter.setValue(10);
    int step = 2;
    int result = 0;
    callRelative(counter, QMetaObject::InvokeMetaMethod, 2, &result, &step);
    EXPECT_EQ(result, 12);
    EXPECT_EQ(counter.value(), 12);
    EXPECT_EQ(step, 2);
}

TEST(StaticMetacall, IgnoresAnyOtherCall) {
    const std::pair<QMetaObject::Call, int> others[] = {
        {QMetaObject::RegisterMethodArgumentMetaType, 0},
        {QMetaObject::RegisterMethodArgumentMetaType, 1},
        {QMetaObject::RegisterMethodArgumentMetaType, 2},
        {QMetaObject::ResetProperty, 0},
        {QMetaObject::QueryPropertyStored, 0},
    };
    for (const auto &[call, index] : others) {
        SCOPED_TRACE(testing::Message() << "call " << call << ", index " << index);
        Counter counter;
        counter.setValue(1);
        int first = 2;
        int second = 3;
        callRelative(counter, call, index, &first, &second);
        EXPECT_EQ(counter.value(), 1);
        EXPECT_EQ(first, 2);
    }
}

TEST(Metacall, TakesAnAbsoluteIndex) {
    Counter counter;
    int value = 9;
    void *argv[] = {&value};
    EXPECT_EQ(counter.qt_metacall(QMetaObject::WriteProperty, meta.propertyOffset(), argv), -1);
    EXPECT_EQ(counter.value(), 9);
}

TEST(Metacall, CallsEachMethodAndReturnsItsIndexLessThree) {
    Counter counter;
    int argument = 4;
    void *argv[] = {nullptr, &argument};
    for (int row = 0; row < 3; ++row) {
        const int index = meta.methodOffset() + row;
        EXPECT_EQ(counter.qt_metacall(QMetaObject::InvokeMetaMethod, index, argv), row - 3);
        EXPECT_EQ(counter.value(), row * 4) << "after the method in row " << row;
    }
}

TEST(Metacall, LeavesTheBasesMembersToTheBase) {
    Counter counter;
    QString name = "clicks";
    void *argv[] = {&name};
    EXPECT_EQ(counter.qt_metacall(QMetaObject::WriteProperty, 0, argv), -1);
    EXPECT_STREQ(qPrintable(counter.objectName()), "clicks");
    EXPECT_EQ(counter.value(), 0);
}

TEST(Metacall, ReturnsTheRelativeIndexThatASubclassWouldNeed) {
    Counter counter;
    EXPECT_EQ(counter.qt_metacall(QMetaObject::InvokeMetaMethod, meta.methodCount(), nullptr), 0);
    EXPECT_EQ(counter.qt_metacall(QMetaObject::RegisterMethodArgumentMetaType,
                                  meta.methodCount() + 1, nullptr),
              1);
    EXPECT_EQ(counter.qt_metacall(QMetaObject::ReadProperty, meta.propertyCount() + 2, nullptr), 2);
}

TEST(Metacall, LeavesASubclassesFirstPropertyAlone) {
    Counter counter;
    int value = 9;
    void *argv[] = {&value};
    EXPECT_EQ(counter.qt_metacall(QMetaObject::WriteProperty, meta.propertyCount(), argv), 0);
    EXPECT_EQ(counter.value(), 0);
}

TEST(Metacall, TakesAnyOtherCallToBeAboutAProperty) {
    Counter counter;
    for (const auto call : {QMetaObject::ResetProperty, QMetaObject::QueryPropertyStored})
        EXPECT_EQ(counter.qt_metacall(call, meta.propertyCount(), nullptr), 0) << "call " << call;
}

} // namespace
