#include "robot.h"

#include <QMetaObject>

#include <gtest/gtest.h>

#include <string>

namespace {

std::string rowsOf(const QMetaObject &meta) {
    std::string rows;
    for (int index = meta.methodOffset(); index < meta.methodCount(); ++index)
        rows += (rows.empty() ? "" : " ") + meta.method(index).methodSignature().toStdString();
    return rows;
}

TEST(Rows, EachDefaultArgumentAddsAShorterRow) {
    EXPECT_EQ(rowsOf(Arm::staticMetaObject),
              "move(int,int) move(int) move() grip(int,bool) grip(int)");
}

TEST(Rows, OnlyTheShorterRowsAreClonesAndTheyKeepTheirFlags) {
    const QMetaObject &meta = Arm::staticMetaObject;
    const QMetaMethod full = meta.method(meta.indexOfMethod("grip(int,bool)"));
    const QMetaMethod clone = meta.method(meta.indexOfMethod("grip(int)"));
    EXPECT_EQ(full.attributes(), 0);
    EXPECT_EQ(clone.attributes(), QMetaMethod::Cloned);
    EXPECT_EQ(clone.methodType(), QMetaMethod::Slot);
    EXPECT_EQ(clone.access(), QMetaMethod::Public);
}

TEST(Rows, AConstructorHasClonesToo) {
    EXPECT_EQ(Arm::staticMetaObject.constructorCount(), 2);
}

TEST(Rows, SignalsComeFirstThenSlotsEachInTheirOwnOrder) {
    EXPECT_EQ(rowsOf(Robot::staticMetaObject),
              "stopped(int) stopped() arrived() walk() halt() weigh() count()");
}

TEST(Rows, TheSignalCountCoversTheSignalsAndNoMore) {
    const QMetaObject &meta = Robot::staticMetaObject;
    EXPECT_EQ(meta.indexOfSignal("arrived()"), meta.methodOffset() + 2);
    EXPECT_EQ(meta.indexOfSignal("walk()"), -1);
}

} // namespace
