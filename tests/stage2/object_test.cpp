// QObject's private object, seen from subclasses that bring their own.
#include "allocations.h"
#include "button_p.h"
#include "casts.h"
#include "checkbox.h"

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <type_traits>

namespace object_test {

class LoggedPrivate : public QObjectPrivate {
public:
    explicit LoggedPrivate(std::string &log) : log(log) {}
    ~LoggedPrivate() override { log += "private;"; }

    std::string &log;
};

class Logged : public QObject {
    Q_DECLARE_PRIVATE(Logged)

public:
    explicit Logged(LoggedPrivate &dd) : QObject(dd) {}
    ~Logged() override { d_func()->log += "public;"; }
};

TEST(ObjectData, IsAbstractAndHasAVirtualDestructor) {
    EXPECT_TRUE(std::is_abstract_v<QObjectData>);
    EXPECT_TRUE(std::has_virtual_destructor_v<QObjectData>);
}

TEST(Object, CanBeNeitherCopiedNorMoved) {
    EXPECT_FALSE(std::is_copy_constructible_v<QObject>);
    EXPECT_FALSE(std::is_copy_assignable_v<QObject>);
    EXPECT_FALSE(std::is_move_constructible_v<QObject>);
    EXPECT_FALSE(std::is_move_assignable_v<QObject>);
}

TEST(Object, LetsOnlySubclassesSupplyAPrivateObject) {
    EXPECT_FALSE((std::is_constructible_v<QObject, QObjectPrivate &>));
}

TEST(Object, HasAPrivateObjectThatPointsBackAtIt) {
    QObject object;
    ASSERT_NE(QObjectPrivate::get(&object), nullptr);
    EXPECT_EQ(QObjectPrivate::get(&object)->q_ptr, &object);
}

TEST(Object, AdoptsThePrivateObjectOfASubclass) {
    std::string log;
    auto *data = new LoggedPrivate(log);
    Logged object(*data);
    EXPECT_EQ(QObjectPrivate::get(&object), data);
    EXPECT_EQ(data->q_ptr, &object);
}

TEST(Object, DestroysItsPrivateObjectAfterTheSubclassDestructorHasRun) {
    std::string log;
    std::unique_ptr<QObject> object = std::make_unique<Logged>(*new LoggedPrivate(log));
    object.reset();
    EXPECT_EQ(log, "public;private;");
}

class WidgetFamily : public testing::Test {
    const QObject m_first; // A thread's first object may allocate data for the thread as well.
};

TEST_F(WidgetFamily, EveryLevelCostsOneAllocation) {
    EXPECT_EQ(allocationsToMake<QObject>(), 1);
    EXPECT_EQ(allocationsToMake<Widget>(), 1);
    EXPECT_EQ(allocationsToMake<Button>(), 1);
    EXPECT_EQ(allocationsToMake<CheckBox>(), 1);
}

TEST_F(WidgetFamily, ThatAllocationIsFreedWithTheObject) {
    const long liveBefore = allocationCount() - deallocationCount();
    { const CheckBox box; }
    EXPECT_EQ(allocationCount() - deallocationCount(), liveBefore);
}

TEST_F(WidgetFamily, EveryLevelIsTwoPointersInSize) {
    EXPECT_EQ(sizeof(QObject), 2 * sizeof(void *));
    EXPECT_EQ(sizeof(CheckBox), sizeof(QObject));
}

TEST_F(WidgetFamily, EveryLevelStartsWithItsDefaults) {
    const CheckBox box;
    EXPECT_TRUE(box.isEnabled());
    EXPECT_EQ(box.clickCount(), 0);
    EXPECT_FALSE(box.isChecked());
}

TEST_F(WidgetFamily, AClickReachesTheSubclassThroughQ) {
    CheckBox box;
    box.click();
    EXPECT_TRUE(box.isChecked());
    box.click();
    EXPECT_FALSE(box.isChecked());
    EXPECT_EQ(box.clickCount(), 2);
}

TEST_F(WidgetFamily, AClickIsCountedBeforeTheSubclassHearsOfIt) {
    struct Watcher : Button {
        void clickEvent() override { seen = clickCount(); }
        int seen = -1;
    } watcher;
    watcher.click();
    EXPECT_EQ(watcher.seen, 1);
}

TEST_F(WidgetFamily, ALevelSeesTheDataOfTheLevelsAboveIt) {
    CheckBox box;
    box.setEnabled(false);
    box.click();
    EXPECT_FALSE(box.isEnabled());
    EXPECT_EQ(box.clickCount(), 0);
    EXPECT_FALSE(box.isChecked());
}

TEST_F(WidgetFamily, TwoObjectsShareNothing) {
    Button clicked;
    const Button other;
    clicked.click();
    EXPECT_EQ(clicked.clickCount(), 1);
    EXPECT_EQ(other.clickCount(), 0);
}

TEST(ReinterpretCast, IsRightWhileTheObjectDataComesFirst) {
    EXPECT_EQ(CastProbe<ButtonPrivate>().error(), 0);
    EXPECT_EQ(CastProbe<ObserverLastPrivate>().error(), 0);
}

TEST(ReinterpretCast, MissesWhenAnotherPolymorphicBaseComesFirst) {
    EXPECT_EQ(CastProbe<ObserverFirstPrivate>().error(), static_cast<long>(sizeof(Observer)));
}

} // namespace object_test
