#include "robot.h"

#include "meta/qmetaobject_p.h"

#include <QMetaObject>

#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>

namespace {

std::string rowsOf(const QMetaObject &meta) {
    std::string rows;
    for (int index = meta.methodOffset(); index < meta.methodCount(); ++index)
        rows += (rows.empty() ? "" : " ") + meta.method(index).methodSignature().toStdString();
    return rows;
}

/// Runs the generator in the current folder on @p header, and returns the first line of its errors.
std::string generatorError(const std::string &header) {
    std::ofstream("input.h") << header;
    const std::string generator = (std::filesystem::path(".") / "miniqt-moc").string();
    const int status = std::system((generator + " -o output.txt input.h 2> errors.txt").c_str());
    std::string error;
    std::ifstream errors("errors.txt");
    if (status != 0)
        std::getline(errors, error);
    return error;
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
    const QMetaObject &meta = Arm::staticMetaObject;
    ASSERT_EQ(meta.constructorCount(), 2);
    EXPECT_EQ(meta.constructor(0).parameterCount(), 1);
    EXPECT_EQ(meta.constructor(1).parameterCount(), 0);
    EXPECT_EQ(meta.constructor(1).attributes(), QMetaMethod::Cloned);
}

TEST(Rows, ACloneOfACloneIsStillAClone) {
    const QMetaObject &meta = Arm::staticMetaObject;
    EXPECT_EQ(meta.method(meta.methodOffset() + 2).attributes(), QMetaMethod::Cloned); // move()
}

TEST(Rows, ACloneKeepsEveryBitOfTheOriginal) {
    const QMetaObject &meta = Wrist::staticMetaObject;
    const QMetaMethod clone = meta.method(meta.methodOffset() + 1);
    EXPECT_EQ(clone.attributes(), QMetaMethod::Cloned | QMetaMethod::Scriptable);
    EXPECT_EQ(clone.access(), QMetaMethod::Protected);
}

TEST(Rows, SignalsComeFirstThenSlotsEachInTheirOwnOrder) {
    EXPECT_EQ(rowsOf(Robot::staticMetaObject),
              "stopped(int) stopped() arrived() walk() halt() weigh() count()");
}

TEST(Rows, EachKindKeepsItsOrderInALongListToo) {
    EXPECT_EQ(rowsOf(Factory::staticMetaObject), "s1() s2() s3() s4() s5() s6() "
                                                 "t1() t2() t3() t4() t5() t6() "
                                                 "m1() m2() m3() m4() m5() m6()");
}

TEST(Rows, TheSignalCountCoversTheSignalsAndNoMore) {
    EXPECT_EQ(QMetaObjectPrivate::get(&Robot::staticMetaObject)->signalCount, 3);
    EXPECT_EQ(QMetaObjectPrivate::get(&Arm::staticMetaObject)->signalCount, 0);
}

TEST(Rows, EveryCloneIsCharged) {
    if (!std::filesystem::exists("miniqt-moc") && !std::filesystem::exists("miniqt-moc.exe"))
        GTEST_SKIP() << "this test must run in the build folder, where the generator is";
    // The full form is far below the limit. With its 100 clones it is far above.
    std::string method = "void " + std::string(10000, 'f') + "(int = 0";
    for (int count = 1; count < 100; ++count)
        method += ", int = 0";
    const std::string error =
        generatorError("class Big : public QObject { Q_OBJECT Q_SLOT " + method + "); };");
    EXPECT_NE(error.find("grow past the limit"), std::string::npos)
        << "call charge() for each row that you add. The generator's error: " << error;
}

} // namespace
