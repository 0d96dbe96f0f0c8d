// QThread, threads that others started, thread affinity and moveToThread().
#include "application.h"

#include <QTimer>

#include <atomic>
#include <chrono>
#include <memory>
#include <thread>

namespace threads_test {
using namespace application;

std::string stateOf(const QThread &thread) {
    return std::string(thread.isRunning() ? "running" : "")
           + (thread.isFinished() ? "finished" : "");
}

using Threads = ApplicationTest;

TEST_F(Threads, TheMainThreadHasAQThreadToo) {
    ASSERT_NE(QThread::currentThread(), nullptr);
    EXPECT_EQ(QThread::currentThread(), qApp->thread());
    EXPECT_EQ(QObject().thread(), qApp->thread());
    EXPECT_EQ(stateOf(*qApp->thread()), "running");
}

TEST_F(Threads, EachHasAnIdOfItsOwn) {
    const Qt::HANDLE mainId = QThread::currentThreadId();
    LoopThread().run([&] { EXPECT_NE(QThread::currentThreadId(), mainId); });
    EXPECT_EQ(QThread::currentThreadId(), mainId);
}

TEST_F(Threads, ANewThreadIsNeitherRunningNorFinished) {
    QThread thread;
    EXPECT_EQ(stateOf(thread), "");
    EXPECT_TRUE(thread.wait());
}

TEST_F(Threads, RunExecutesElsewhereButTheQThreadObjectStaysHere) {
    ActionThread thread;
    std::thread::id id = std::this_thread::get_id();
    thread.action = [&] {
        id = std::this_thread::get_id();
        EXPECT_EQ(QThread::currentThread(), &thread);
        EXPECT_EQ(QObject().thread(), &thread);
        EXPECT_EQ(thread.thread(), qApp->thread());
    };
    thread.startAndWait();
    EXPECT_NE(id, std::this_thread::get_id());
}

TEST_F(Threads, StartedAndFinishedAreEmittedInTheThreadAroundRun) {
    ActionThread thread;
    const auto logAs = [&](const std::string &step) -> Action {
        return [&, step] {
            EXPECT_EQ(QThread::currentThread(), &thread);
            log.push_back(step + ": " + stateOf(thread));
        };
    };
    QObject::connect(&thread, &QThread::started, logAs("started"));
    QObject::connect(&thread, &QThread::finished, logAs("finished"));
    thread.action = logAs("run");
    thread.startAndWait();
    EXPECT_EQ(log, (Log{"started: running", "run: running", "finished: finished"}));
    EXPECT_EQ(stateOf(thread), "finished");
}

TEST_F(Threads, StartingARunningThreadDoesNothingAndWaitCanTimeOut) {
    Gate gate;
    ActionThread thread;
    std::atomic<int> runs{0};
    thread.action = [&] {
        ++runs;
        gate.wait();
    };
    thread.start();
    EXPECT_EQ(stateOf(thread), "running");
    thread.start();
    EXPECT_FALSE(thread.wait(1));
    gate.open();
    EXPECT_TRUE(thread.wait());
    EXPECT_EQ(runs, 1);
}

TEST_F(Threads, SeveralThreadsMayWaitForOne) {
    QThread thread;
    thread.start();
    const auto waitForIt = [&] { EXPECT_TRUE(thread.wait() && thread.isFinished()); };
    std::thread first(waitForIt);
    std::thread second(waitForIt);
    thread.quit();
    first.join();
    second.join();
}

TEST_F(Threads, AThreadCannotWaitForItself) {
    ActionThread thread;
    thread.action = [&] { EXPECT_FALSE(thread.wait()); };
    thread.startAndWait();
    EXPECT_TRUE(warnedOnce("QThread::wait: Thread tried to wait on itself"));
}

TEST_F(Threads, ExecReturnsTheExitCode) {
    ActionThread thread;
    Gate looping;
    int code = 0;
    thread.action = [&] {
        QObject local;
        later(&local, [&] { looping.open(); });
        code = thread.exec();
    };
    thread.start();
    looping.wait();
    thread.exit(6);
    thread.wait();
    EXPECT_EQ(code, 6);
}

TEST_F(Threads, ExitBeforeStartIsForgotten) {
    ActionThread thread;
    thread.action = [&] {
        QObject local;
        later(&local, [&] { thread.exit(5); });
        EXPECT_EQ(thread.exec(), 5);
    };
    thread.exit(3);
    thread.startAndWait();
}

TEST_F(Threads, ExitBetweenStartAndExecIsRememberedOnce) {
    ActionThread thread;
    Gate asked;
    Numbers codes;
    thread.action = [&] {
        asked.wait();
        QObject local;
        later(&local, [&] { thread.exit(5); });
        codes = {thread.exec(), thread.exec()};
    };
    thread.start();
    thread.exit(4);
    asked.open();
    thread.wait();
    EXPECT_EQ(codes, (Numbers{4, 5}));
}

TEST_F(Threads, ExitEndsNestedLoopsToo) {
    LoopThread thread;
    int code = 0;
    thread.run([&] {
        thread.post([&] { thread.get()->exit(8); });
        code = QEventLoop().exec();
    });
    EXPECT_TRUE(thread.get()->wait());
    EXPECT_EQ(code, 8);
}

TEST_F(Threads, QuittingTheApplicationLeavesOtherLoopsRunning) {
    LoopThread thread;
    later([] { QCoreApplication::quit(); });
    QCoreApplication::exec();
    thread.run([&] { log.push_back("still here"); });
    EXPECT_EQ(log, Log{"still here"});
}

TEST_F(Threads, EventsWaitForTheStartAndForARestart) {
    QThread thread;
    Probe probe;
    probe.moveToThread(&thread);
    probe.onEvent = [&](QEvent *) { thread.quit(); };
    for (int number : {1, 2, 3}) {
        post(&probe, number);
        thread.start();
        thread.wait();
    }
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3}));
}

TEST_F(Threads, InterruptionIsARequestThatLastsForOneRun) {
    ActionThread thread;
    thread.requestInterruption();
    EXPECT_FALSE(thread.isInterruptionRequested());
    thread.action = [&] {
        while (!thread.isInterruptionRequested())
            QThread::yieldCurrentThread();
    };
    thread.start();
    thread.requestInterruption();
    thread.wait();
    EXPECT_FALSE(thread.isInterruptionRequested());
    thread.action = [&] { EXPECT_FALSE(thread.isInterruptionRequested()); };
    thread.startAndWait();
}

TEST_F(Threads, TheMainThreadCannotBeInterrupted) {
    qApp->thread()->requestInterruption();
    EXPECT_TRUE(warnedOnce("QThread::requestInterruption has no effect on the main thread"));
    EXPECT_FALSE(qApp->thread()->isInterruptionRequested());
}

TEST_F(Threads, SleepsLastAtLeastAsLongAsAsked) {
    const auto start = std::chrono::steady_clock::now();
    QThread::sleep(0);
    QThread::msleep(2);
    QThread::usleep(2000);
    EXPECT_GE(std::chrono::steady_clock::now() - start, std::chrono::milliseconds(4));
}

TEST_F(Threads, AThreadMayBeDeletedInAnswerToFinished) {
    const QPointer<QThread> thread = new QThread;
    QEventLoop loop;
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    QObject::connect(thread, &QObject::destroyed, &loop, &QEventLoop::quit);
    thread->start();
    thread->quit();
    loop.exec();
    EXPECT_TRUE(thread.isNull());
}

TEST_F(Threads, AThreadMayBeRestartedInAnswerToFinished) {
    ActionThread thread;
    QEventLoop loop;
    int runs = 0;
    thread.action = [&] { ++runs; };
    QObject::connect(&thread, &QThread::finished, &loop,
                     [&] { runs < 20 ? thread.start() : loop.quit(); });
    thread.start();
    loop.exec();
    thread.wait();
    EXPECT_EQ(runs, 20);
}

TEST_F(Threads, AQThreadMayLiveInItsOwnThread) {
    QThread thread;
    thread.moveToThread(&thread);
    later(&thread, [&] {
        EXPECT_EQ(QThread::currentThread(), &thread);
        thread.quit();
    });
    thread.start();
    EXPECT_TRUE(thread.wait());
}

#if GTEST_HAS_DEATH_TEST
void destroyARunningThread() {
    qInstallMessageHandler(nullptr);
    QThread thread;
    thread.start();
}

TEST_F(Threads, DestroyingARunningThreadIsFatal) {
    testing::FLAGS_gtest_death_test_style = "threadsafe";
    EXPECT_DEATH(destroyARunningThread(), "QThread: Destroyed while thread is still running");
}
#endif

using ForeignThreads = ApplicationTest;

TEST_F(ForeignThreads, EachGetsAQThreadOfItsOwn) {
    std::thread([] {
        QThread *adopted = QThread::currentThread();
        ASSERT_NE(adopted, nullptr);
        EXPECT_NE(adopted, qApp->thread());
        EXPECT_EQ(adopted, QThread::currentThread());
        EXPECT_EQ(adopted, QObject().thread());
        EXPECT_EQ(stateOf(*adopted), "running");
    }).join();
}

TEST_F(ForeignThreads, TheyCanRunALoopWithEventsAndTimers) {
    std::thread([&] {
        QEventLoop loop;
        later(&loop, [&] { QTimer::singleShot(1, &loop, [&] { loop.exit(3); }); });
        EXPECT_EQ(loop.exec(), 3);
    }).join();
}

TEST_F(ForeignThreads, TheirEndEmitsFinishedAndServesDeleteLater) {
    std::thread([&] {
        auto *object = new QObject;
        QObject::connect(object->thread(), &QThread::finished, [&] { log.push_back("finished"); });
        QObject::connect(object, &QObject::destroyed, [&] { log.push_back("deleted"); });
        object->deleteLater();
    }).join();
    EXPECT_EQ(log, (Log{"finished", "deleted"}));
}

TEST_F(ForeignThreads, AnObjectMayOutliveThem) {
    std::unique_ptr<Probe> survivor;
    std::thread([&] { survivor = std::make_unique<Probe>(); }).join();
    ASSERT_NE(survivor->thread(), nullptr);
    EXPECT_EQ(stateOf(*survivor->thread()), "finished");
    post(survivor.get(), 1);
    QCoreApplication::processEvents();
    EXPECT_EQ(survivor->numbers, Numbers{});
}

using MoveToThread = ApplicationTest;

TEST_F(MoveToThread, TheWholeSubtreeMoves) {
    QThread target;
    QObject root;
    QObject child(&root);
    QObject grandchild(&child);
    root.moveToThread(&target);
    for (const QObject *object : {&root, &child, &grandchild})
        EXPECT_EQ(object->thread(), &target);
}

TEST_F(MoveToThread, ThreadChangeReachesParentsFirstAndBeforeTheMove) {
    QThread target;
    Probe root;
    Probe child(&root);
    for (Probe *probe : {&root, &child}) {
        probe->onEvent = [&, probe](QEvent *event) {
            if (event->type() != QEvent::ThreadChange)
                return;
            log.push_back(probe == &root ? "root" : "child");
            EXPECT_EQ(root.thread(), qApp->thread());
        };
    }
    root.moveToThread(&target);
    EXPECT_EQ(log, (Log{"root", "child"}));
    child.onEvent = root.onEvent = nullptr;
    target.start();
    later(&root, [&] {
        child.setParent(nullptr);
        target.quit();
    });
    target.wait();
}

TEST_F(MoveToThread, MovingToTheSameThreadDoesNothingEvenForAChild) {
    QObject parent;
    Probe child(&parent);
    child.onEvent = [&](QEvent *) { log.push_back("event"); };
    child.moveToThread(qApp->thread());
    EXPECT_EQ(log, Log{});
}

TEST_F(MoveToThread, AChildCannotMoveAlone) {
    QThread target;
    QObject parent;
    QObject child(&parent);
    child.moveToThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Cannot move objects with a parent"));
    EXPECT_EQ(child.thread(), qApp->thread());
}

TEST_F(MoveToThread, AnObjectCanBePushedButNotPulled) {
    LoopThread thread;
    QObject object;
    object.moveToThread(thread.get());
    object.moveToThread(qApp->thread());
    EXPECT_TRUE(messages.warned("is not the object's thread"));
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Current thread ("));
    EXPECT_EQ(object.thread(), thread.get());
    thread.run([&] { object.moveToThread(qApp->thread()); });
    EXPECT_EQ(object.thread(), qApp->thread());
}

TEST_F(MoveToThread, AnObjectWithoutAThreadGetsNoEventsAndCanBePulled) {
    Probe probe;
    post(&probe, 1);
    probe.moveToThread(nullptr);
    EXPECT_EQ(probe.thread(), nullptr);
    post(&probe, 2);
    QCoreApplication::processEvents();
    EXPECT_EQ(probe.numbers, Numbers{});
    probe.moveToThread(qApp->thread());
    QCoreApplication::processEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2}));
}

TEST_F(MoveToThread, AnObjectWithoutAThreadCannotBeSentToAThirdOne) {
    QThread target;
    QObject object;
    object.moveToThread(nullptr);
    object.moveToThread(&target);
    EXPECT_TRUE(warnedOnce("QObject::moveToThread: Current thread ("));
    EXPECT_EQ(object.thread(), nullptr);
}

TEST_F(MoveToThread, DestroyingAQThreadLeavesItsObjectsWithoutOne) {
    QObject object;
    object.moveToThread(std::make_unique<QThread>().get());
    EXPECT_EQ(object.thread(), nullptr);
    object.moveToThread(qApp->thread());
    EXPECT_EQ(object.thread(), qApp->thread());
}

TEST_F(MoveToThread, PostedEventsMoveAlongInOrderAndWakeTheTarget) {
    LoopThread thread;
    Gate delivered;
    Probe stays;
    auto *root = new QObject;
    auto *child = new Probe(root);
    child->onEvent = [&](QEvent *event) {
        if (event->type() == userType(3))
            delivered.open();
    };
    post(child, 2);
    post(&stays, 9);
    post(child, 3);
    post(child, 1, Qt::HighEventPriority);
    thread.drain();
    thread.adopt(root);
    delivered.wait();
    EXPECT_EQ(child->numbers, (Numbers{1, 2, 3}));
    thread.stop();
    QCoreApplication::processEvents();
    EXPECT_EQ(stays.numbers, Numbers{9});
}

TEST_F(MoveToThread, AnObjectMayLeaveInTheMiddleOfAPass) {
    LoopThread thread;
    auto *object = new QObject;
    QThread *deliveredIn = nullptr;
    later([&] { thread.adopt(object); });
    later(object, [&] { deliveredIn = QThread::currentThread(); });
    QCoreApplication::processEvents();
    thread.drain();
    EXPECT_EQ(deliveredIn, thread.get());
}

TEST_F(MoveToThread, APendingDeleteLaterMovesAlong) {
    LoopThread thread;
    auto *object = new QObject;
    QThread *deletedIn = nullptr;
    QObject::connect(object, &QObject::destroyed, [&] { deletedIn = QThread::currentThread(); });
    object->deleteLater();
    object->moveToThread(thread.get());
    thread.drain();
    EXPECT_EQ(deletedIn, thread.get());
}

TEST_F(MoveToThread, AParentInAnotherThreadIsRefusedByTheConstructor) {
    QThread elsewhere;
    QObject parent;
    parent.moveToThread(&elsewhere);
    const QObject child(&parent);
    EXPECT_TRUE(
        warnedOnce("QObject: Cannot create children for a parent that is in a different thread."));
    EXPECT_EQ(child.parent(), nullptr);
    EXPECT_EQ(child.thread(), qApp->thread());
}

TEST_F(MoveToThread, AParentInAnotherThreadIsRefusedBySetParent) {
    QThread elsewhere;
    QObject parent;
    parent.moveToThread(&elsewhere);
    QObject child;
    child.setParent(&parent);
    EXPECT_TRUE(
        warnedOnce("QObject::setParent: Cannot set parent, new parent is in a different thread"));
    EXPECT_EQ(child.parent(), nullptr);
    EXPECT_TRUE(parent.children().isEmpty());
}

TEST_F(MoveToThread, AChildOfAParentWithoutAThreadHasNoneEither) {
    QObject parent;
    parent.moveToThread(nullptr);
    const QObject *child = new QObject(&parent);
    EXPECT_EQ(child->parent(), &parent);
    EXPECT_EQ(child->thread(), nullptr);
}

} // namespace threads_test
