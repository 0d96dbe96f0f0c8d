#include "robot.h"

#include "meta/qmetaobject_p.h"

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
              "move(int,int) move(int) move() grip(int,bool) grip(int)")
        << "a clone follows its original, and is of the same kind: it keeps the original's flags";
}

TEST(Rows, OnlyTheShorterRowsAreClonesAndTheyKeepTheirFlags) {
    const QMetaObject &meta = Arm::staticMetaObject;
    // By row: in a handout, indexOfMethod() does not work until exercise 3.7 is done.
    const QMetaMethod full = meta.method(meta.methodOffset() + 3);  // grip(int,bool)
    const QMetaMethod clone = meta.method(meta.methodOffset() + 4); // grip(int)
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
    EXPECT_EQ(QMetaObjectPrivate::get(&Robot::staticMetaObject)->signalCount, 3);
}

} // namespace
