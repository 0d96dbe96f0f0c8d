// What a state machine keeps for the objects that it listens to.
#include "application.h"

#include <QSignalTransition>
#include <QState>
#include <QStateMachine>

#include <memory>

namespace statemachine_senders_test {
using namespace application;

class Job : public QObject {
    Q_OBJECT

public:
    int listeners() const { return receivers(SIGNAL(done())); }

signals:
    void done();
};

class MachineSenders : public ApplicationTest {
protected:
    MachineSenders() { machine.setInitialState(waiting); }

    void start() {
        machine.start();
        spinLoop();
    }

    Job job;
    QStateMachine machine;
    QState *waiting = new QState(&machine);
    QState *over = new QState(&machine);
};

TEST_F(MachineSenders, OneSendersDeathIsNotTakenForAnothers) {
    auto first = std::make_unique<Job>();
    auto second = std::make_unique<Job>();
    waiting->addTransition(first.get(), &QObject::destroyed, waiting);
    waiting->addTransition(second.get(), &QObject::destroyed, over);
    start();
    first.reset();
    EXPECT_TRUE(waiting->active());
    second.reset();
    EXPECT_TRUE(over->active());
}

class SenderNotingTransition : public QSignalTransition {
public:
    using QSignalTransition::QSignalTransition;
    const void *emitter = nullptr;

protected:
    void onTransition(QEvent *event) override {
        emitter = static_cast<QStateMachine::SignalEvent *>(event)->sender();
    }
};

TEST_F(MachineSenders, TheEventOfDestroyedNamesTheDyingObject) {
    auto mortal = std::make_unique<Job>();
    const void *address = mortal.get();
    const auto *transition = new SenderNotingTransition(mortal.get(), &QObject::destroyed, waiting);
    start();
    mortal.reset();
    EXPECT_EQ(transition->emitter, address);
}

TEST_F(MachineSenders, ShortLivedSendersLeaveNothingBehind) {
    start();
    int entries = 0;
    QObject::connect(waiting, &QState::entered, [&] { ++entries; });
    for (int round = 0; round < 100; ++round) {
        Job brief;
        QSignalTransition *transition = waiting->addTransition(&brief, &Job::done, waiting);
        emit brief.done();
        waiting->removeTransition(transition);
        delete transition;
    }
    EXPECT_EQ(entries, 100);
    EXPECT_LE(machine.children().size(), 3);
}

TEST_F(MachineSenders, ASignalIsListenedToUntilItsLastTransitionIsRemoved) {
    QSignalTransition *first = waiting->addTransition(&job, &Job::done, over);
    QSignalTransition *second = waiting->addTransition(&job, &Job::done, over);
    start();
    Numbers listeners{job.listeners()};
    for (QSignalTransition *transition : {first, second}) {
        waiting->removeTransition(transition);
        listeners.push_back(job.listeners());
        delete transition;
    }
    EXPECT_EQ(listeners, (Numbers{1, 1, 0}));
}

TEST_F(MachineSenders, AStoppedMachineListensToNothingUntilItStartsAgain) {
    waiting->addTransition(&job, &Job::done, over);
    start();
    machine.stop();
    spinLoop();
    EXPECT_EQ(job.listeners(), 0);
    start();
    emit job.done();
    EXPECT_TRUE(over->active());
}

/// Is taken by any user event.
class UserTransition : public QAbstractTransition {
public:
    using QAbstractTransition::QAbstractTransition;
    int takings = 0;

protected:
    bool eventTest(QEvent *event) override { return event->type() == QEvent::User; }
    void onTransition(QEvent *) override { ++takings; }
};

TEST_F(MachineSenders, ATransitionCountsWhileItIsAChildHoweverItCame) {
    start();
    const auto offer = [&] {
        machine.postEvent(new QEvent(QEvent::User));
        spinLoop();
    };
    UserTransition transition(waiting);
    offer();
    transition.setParent(nullptr);
    offer();
    EXPECT_EQ(transition.takings, 1);
    transition.setParent(waiting);
    offer();
    EXPECT_EQ(transition.takings, 2);
}

} // namespace statemachine_senders_test

#include "statemachine_senders_test.moc"
