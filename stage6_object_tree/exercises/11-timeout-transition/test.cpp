// A timeout of zero is due in the next turn, and one of an hour never is, so no test waits.
#include "stage6/application.h"
#include "timeout.h"

#include <QStateMachine>
#include <QTimer>
#include <private/qhooks_p.h>

namespace timeout_transition_test {
using namespace application;

constexpr int Hour = 3'600'000;

class Timeout : public ApplicationTest {
protected:
    Timeout() {
        machine.setInitialState(open);
        open->addTransition(&handle, &QObject::objectNameChanged, shut);
        shut->addTransition(&handle, &QObject::objectNameChanged, open);
    }

    void start() {
        machine.start();
        QCoreApplication::sendPostedEvents(); // which fires no timer
    }
    void turnHandle() { handle.setObjectName(handle.objectName() + "x"); }

    QObject handle;
    QStateMachine machine;
    QState *open = new QState(&machine);
    QState *shut = new QState(&machine);
};

TEST_F(Timeout, IsTakenWhenTheTimeIsUp) {
    addTimeout(open, 0, shut);
    start();
    EXPECT_TRUE(open->active());
    QCoreApplication::processEvents();
    EXPECT_TRUE(shut->active());
}

TEST_F(Timeout, IsNotTakenBefore) {
    addTimeout(open, Hour, shut);
    start();
    spinLoop();
    EXPECT_TRUE(open->active());
}

TEST_F(Timeout, CountsOnlyWhileItsStateIsActive) {
    const QAbstractTransition *transition = addTimeout(open, Hour, shut);
    ASSERT_NE(transition, nullptr);
    const auto *timer = transition->findChild<QTimer *>();
    ASSERT_NE(timer, nullptr) << "the timer must be a child of the transition";
    EXPECT_TRUE(timer->isSingleShot());
    EXPECT_FALSE(timer->isActive()) << "before the machine has started";
    start();
    EXPECT_TRUE(timer->isActive()) << "in the state";
    EXPECT_EQ(timer->interval(), Hour);
    turnHandle();
    EXPECT_FALSE(timer->isActive()) << "after leaving the state";
    turnHandle();
    EXPECT_TRUE(timer->isActive()) << "back in the state";
}

TEST_F(Timeout, CanBeAddedToAStateThatIsActive) {
    start();
    addTimeout(open, 0, shut);
    QCoreApplication::processEvents();
    EXPECT_TRUE(shut->active());
}

TEST_F(Timeout, BackToItsOwnStateItStartsAgain) {
    int entries = 0;
    QObject::connect(open, &QState::entered, &handle, [&] { ++entries; });
    addTimeout(open, 0, open);
    start();
    QCoreApplication::processEvents();
    QCoreApplication::processEvents();
    EXPECT_EQ(entries, 3);
}

TEST_F(Timeout, OnAnOuterStateItAppliesInTheInnerOnes) {
    open->setInitialState(new QState(open));
    addTimeout(open, 0, shut);
    start();
    QCoreApplication::processEvents();
    EXPECT_TRUE(shut->active());
}

struct CountedState : QState {
    using QObject::receivers;
    using QState::QState;

    int listeners() const {
        return receivers(SIGNAL(activeChanged(bool)))
                         + receivers(SIGNAL(entered())) + receivers(SIGNAL(exited()));
    }
};

TEST_F(Timeout, OnceDeletedItNoLongerListensToItsState) {
    auto *state = new CountedState(&machine);
    delete addTimeout(state, Hour, shut);
    EXPECT_EQ(state->listeners(), 0);
}

int objectCount = 0;

void countBirth(QObject *) {
    ++objectCount;
}

void countDeath(QObject *) {
    --objectCount;
}

TEST_F(Timeout, ARefusalLeavesNothingBehind) {
    qtHookData[QHooks::AddQObject] = reinterpret_cast<quintptr>(&countBirth);
    qtHookData[QHooks::RemoveQObject] = reinterpret_cast<quintptr>(&countDeath);
    EXPECT_EQ(addTimeout(open, 0, nullptr), nullptr);
    qtHookData[QHooks::AddQObject] = qtHookData[QHooks::RemoveQObject] = 0;
    EXPECT_EQ(objectCount, 0) << "objects were made and not deleted";
    messages.clear();
}

} // namespace timeout_transition_test
