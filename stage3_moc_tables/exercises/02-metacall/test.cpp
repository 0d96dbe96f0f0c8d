#include "counter.h"

#include <gtest/gtest.h>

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

TEST(Metacall, TakesAnAbsoluteIndex) {
    Counter counter;
    int value = 9;
    void *argv[] = {&value};
    EXPECT_LT(counter.qt_metacall(QMetaObject::WriteProperty, meta.propertyOffset(), argv), 0);
    EXPECT_EQ(counter.value(), 9);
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

} // namespace
