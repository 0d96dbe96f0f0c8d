// Animations and their groups. The tests set the time by hand, but for one that runs the loop.
#include "application.h"

#include <QParallelAnimationGroup>
#include <QPauseAnimation>
#include <QPoint>
#include <QPropertyAnimation>
#include <QSequentialAnimationGroup>

namespace animation {

using application::Log;

class Robot : public QObject {
    Q_OBJECT
    Q_PROPERTY(int charge MEMBER charge)
    Q_PROPERTY(QPoint place MEMBER place)

public:
    int charge = 100;
    QPoint place;
};

class Animation : public application::ApplicationTest {
protected:
    /// Takes the charge from where it is to @p end, and logs @p name when it has finished.
    QPropertyAnimation *drain(const char *name, int msecs, int end, QObject *parent) {
        auto *animation = new QPropertyAnimation(&robot, "charge", parent);
        animation->setDuration(msecs);
        animation->setEndValue(end);
        QObject::connect(animation, &QAbstractAnimation::finished,
                         [this, name] { log.emplace_back(name); });
        return animation;
    }

    Robot robot;
};

TEST_F(Animation, GoesThroughItsKeyValuesAlongItsCurve) {
    QVariantAnimation animation;
    animation.setDuration(1000);
    animation.setStartValue(QPoint(0, 0));
    animation.setKeyValueAt(0.5, QPoint(100, 0));
    animation.setEndValue(QPoint(100, 40));
    animation.setCurrentTime(750);
    EXPECT_TRUE(animation.currentValue() == QPoint(100, 20));
    animation.setEasingCurve(QEasingCurve::InQuad);
    animation.setCurrentTime(500);
    EXPECT_TRUE(animation.currentValue() == QPoint(50, 0));
    EXPECT_DOUBLE_EQ(QEasingCurve(QEasingCurve::InOutCubic).valueForProgress(0.25), 0.0625);
    EXPECT_NEAR(QEasingCurve(QEasingCurve::OutBounce).valueForProgress(0.5), 0.765625, 1e-9);
}

TEST_F(Animation, StartsFromThePropertysValueAndFinishesAfterItsLastLoop) {
    QPropertyAnimation *animation = drain("done", 1000, 0, &robot);
    animation->setLoopCount(2);
    animation->start();
    animation->setCurrentTime(1250);
    EXPECT_EQ(robot.charge, 75);
    EXPECT_EQ(animation->currentLoop(), 1);
    EXPECT_EQ(log, Log{});
    animation->setCurrentTime(2000);
    EXPECT_EQ(animation->state(), QAbstractAnimation::Stopped);
    EXPECT_EQ(log, Log{"done"});
}

TEST_F(Animation, ASequenceRunsEachMemberThatItsTimePasses) {
    QSequentialAnimationGroup group;
    group.addAnimation(drain("first", 1000, 60, nullptr));
    group.addPause(500);
    QAbstractAnimation *last = drain("second", 1000, 20, &group);
    EXPECT_EQ(group.duration(), 2500);
    group.start();
    group.setCurrentTime(2000);
    EXPECT_EQ(robot.charge, 40);
    EXPECT_EQ(group.currentAnimation(), last);
    group.pause();
    EXPECT_EQ(last->state(), QAbstractAnimation::Paused);
    group.resume();
    group.setCurrentTime(2500);
    EXPECT_EQ(log, (Log{"first", "second"}));
    EXPECT_EQ(group.state(), QAbstractAnimation::Stopped);
}

TEST_F(Animation, AParallelGroupLastsAsLongAsItsLongestMember) {
    QParallelAnimationGroup group;
    auto *walk = new QPropertyAnimation(&robot, "place", &group);
    walk->setDuration(2000);
    walk->setEndValue(QPoint(20, 40));
    drain("short", 500, 0, &group);
    EXPECT_EQ(group.duration(), 2000);
    group.start();
    group.setCurrentTime(1000);
    group.setCurrentTime(1500);
    EXPECT_TRUE(robot.place == QPoint(15, 30));
    EXPECT_EQ(log, Log{"short"});
    group.stop();
    EXPECT_EQ(walk->state(), QAbstractAnimation::Stopped);
}

TEST_F(Animation, TheEventLoopRunsAGroupThroughAllItsLoops) {
    QSequentialAnimationGroup group;
    drain("first", 30, 50, &group);
    drain("second", 30, 10, &group);
    group.setLoopCount(2);
    QObject::connect(&group, &QAbstractAnimation::finished, &QCoreApplication::quit);
    group.start();
    QCoreApplication::exec();
    EXPECT_EQ(robot.charge, 10);
    EXPECT_EQ(log.back(), "second");
}

} // namespace animation

#include "animation_test.moc"
