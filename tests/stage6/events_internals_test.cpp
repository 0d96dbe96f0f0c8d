// Where events, threads and timers deliberately differ from Qt, or promise more than Qt does with
// every one of its event dispatchers.
#include "application.h"

#include <QMetaMethod>
#include <QSignalTransition>
#include <QState>
#include <QStateMachine>
#include <QTimer>

#include <memory>
#include <stdexcept>

#ifdef __linux__
#include <sys/resource.h>
#endif

namespace events_internals_test {
using namespace application;

using SameThreadBlockingCall = ApplicationTest;

TEST_F(SameThreadBlockingCall, AnEmitWarnsAndGoesOnToTheNextSlot) {
    QObject object;
    QObject::connect(
        &object, &QObject::objectNameChanged, &object, [&] { log.push_back("blocking"); },
        Qt::BlockingQueuedConnection);
    QObject::connect(&object, &QObject::objectNameChanged, [&] { log.push_back("next"); });
    object.setObjectName("name");
    QCoreApplication::processEvents();
    EXPECT_TRUE(warnedOnce("Qt: Dead lock detected while activating a BlockingQueuedConnection: "
                           "Sender is QObject("));
    EXPECT_EQ(log, Log{"next"});
}

TEST_F(SameThreadBlockingCall, InvokeMethodWarnsAndFails) {
    QTimer timer;
    EXPECT_FALSE(QMetaObject::invokeMethod(&timer, "start", Qt::BlockingQueuedConnection));
    EXPECT_TRUE(warnedOnce("QMetaMethod::invoke: Dead lock detected in BlockingQueuedConnection: "
                           "Receiver is QTimer("));
    EXPECT_FALSE(QMetaObject::invokeMethod(
        &timer, [&] { timer.start(); }, Qt::BlockingQueuedConnection));
    EXPECT_TRUE(warnedOnce("QMetaObject::invokeMethod: Dead lock detected"));
    QCoreApplication::processEvents();
    EXPECT_FALSE(timer.isActive());
}

using LoopPromises = ApplicationTest;

TEST_F(LoopPromises, ADeletePassedOverByProcessEventsIsNotSleptOn) {
    QEventLoop loop;
    auto *object = new QObject;
    QObject::connect(object, &QObject::destroyed, [&] { loop.exit(1); });
    later([&] {
        object->deleteLater();
        QCoreApplication::processEvents();
    });
    EXPECT_EQ(loop.exec(), 1);
}

TEST_F(LoopPromises, AnInnerLoopDoesNotSleepOnTheRestOfTheOuterPass) {
    QEventLoop inner;
    later([&] { log.push_back(std::to_string(inner.exec())); });
    later([&] { inner.exit(2); });
    QCoreApplication::processEvents();
    EXPECT_EQ(log, Log{"2"});
}

TEST_F(LoopPromises, AnExceptionLeavesExecAndTheLoopCanRunAgain) {
    QEventLoop loop;
    QTimer timer;
    int ticks = 0;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        if (++ticks == 1)
            throw std::runtime_error("slot");
        loop.exit(ticks);
    });
    timer.start();
    EXPECT_THROW(loop.exec(), std::runtime_error);
    EXPECT_TRUE(warnedOnce("Qt has caught an exception thrown from an event handler."));
    EXPECT_FALSE(loop.isRunning());
    EXPECT_EQ(loop.exec(), 2);
}

#ifdef __linux__
/// Returns how often the calling thread has gone to sleep.
long sleepCount() {
    rusage usage{};
    getrusage(RUSAGE_THREAD, &usage);
    return usage.ru_nvcsw;
}

// A loop that spins would make many rounds, and one that naps would go to sleep many times.
TEST_F(LoopPromises, AnIdleLoopSleepsOnceEvenWithADeleteThatMustWait) {
    const std::unique_ptr<QObject> waiting = std::make_unique<QObject>();
    insideLoop([&] {
        waiting->deleteLater();
        bool fired = false;
        QTimer::singleShot(100, [&] { fired = true; });
        const long sleepsBefore = sleepCount();
        int rounds = 0;
        while (!fired) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            ++rounds;
        }
        EXPECT_LE(rounds, 4);
        EXPECT_LE(sleepCount() - sleepsBefore, 8);
    });
}
#endif

TEST_F(LoopPromises, ASingleShotFollowsAContextThatMovesMeanwhile) {
    LoopThread thread;
    QEventLoop loop;
    auto *context = new QObject;
    QTimer::singleShot(1, context, [&] {
        EXPECT_EQ(QThread::currentThread(), thread.get());
        later([&] { loop.quit(); });
    });
    thread.adopt(context);
    loop.exec();
    thread.stop();
}

/// Notes the thread in which it hears of a disconnect.
class Listener : public QObject {
public:
    std::vector<QThread *> toldIn;

protected:
    void disconnectNotify(const QMetaMethod &) override {
        toldIn.push_back(QThread::currentThread());
    }
};

using ReceiverDeath = ApplicationTest;

TEST_F(ReceiverDeath, ASenderElsewhereIsToldInItsOwnThread) {
    Listener sender;
    LoopThread().run([&] {
        const QObject receiver;
        QObject::connect(&sender, &QObject::objectNameChanged, &receiver, [] {});
    });
    EXPECT_TRUE(sender.toldIn.empty());
    QCoreApplication::processEvents();
    EXPECT_EQ(sender.toldIn, std::vector<QThread *>{qApp->thread()});
}

TEST_F(ReceiverDeath, ASenderWithoutAThreadIsNotTold) {
    Listener sender;
    sender.moveToThread(nullptr);
    QObject::connect(&sender, &QObject::objectNameChanged, std::make_unique<QObject>().get(),
                     [] {});
    EXPECT_TRUE(sender.toldIn.empty());
}

class MachinePromises : public ApplicationTest {
protected:
    MachinePromises() { machine.setInitialState(first); }

    void start() {
        machine.start();
        QCoreApplication::processEvents();
    }

    QObject button;
    QStateMachine machine;
    QState *first = new QState(&machine);
    QState *second = new QState(&machine);
};

TEST_F(MachinePromises, ATransitionOfTheMachineItselfMayHaveASignalAndATarget) {
    machine.addTransition(&button, &QObject::objectNameChanged, second);
    start();
    button.setObjectName("pressed");
    EXPECT_FALSE(first->active());
    EXPECT_TRUE(second->active());
}

TEST_F(MachinePromises, ASlotMayDeleteTheTransitionThatIsBeingTaken) {
    QSignalTransition *once = first->addTransition(&button, &QObject::objectNameChanged, second);
    QObject::connect(first, &QState::exited, [once] { delete once; });
    start();
    button.setObjectName("pressed");
    EXPECT_TRUE(second->active());
}

TEST_F(MachinePromises, ASlotThatThrowsDoesNotJamIt) {
    first->addTransition(&button, &QObject::objectNameChanged, second);
    second->addTransition(&button, &QObject::objectNameChanged, first);
    QObject::connect(second, &QState::entered, [] { throw std::runtime_error("slot"); });
    start();
    EXPECT_THROW(button.setObjectName("once"), std::runtime_error);
    button.setObjectName("twice");
    EXPECT_TRUE(first->active());
}

} // namespace events_internals_test
