// QAbstractEventDispatcher, and ending a loop with QEventLoopLocker.
#include "application.h"

#include <QAbstractEventDispatcher>
#include <QEventLoopLocker>

#include <memory>
#include <thread>

namespace dispatcher_test {
using namespace application;
using Dispatcher = QAbstractEventDispatcher;

using DispatcherLifetime = QuietTest;

TEST_F(DispatcherLifetime, TheMainThreadHasOneWhileThereIsAnApplication) {
    QPointer<Dispatcher> dispatcher;
    {
        const Application app;
        dispatcher = Dispatcher::instance();
        ASSERT_FALSE(dispatcher.isNull());
        EXPECT_EQ(dispatcher, QCoreApplication::eventDispatcher());
        EXPECT_EQ(dispatcher, qApp->thread()->eventDispatcher());
    }
    EXPECT_TRUE(dispatcher.isNull());
    EXPECT_EQ(Dispatcher::instance(), nullptr);
    EXPECT_EQ(QCoreApplication::eventDispatcher(), nullptr);
}

using Dispatchers = ApplicationTest;

TEST_F(Dispatchers, AQThreadHasItsOwnFromStartedToFinished) {
    ActionThread thread;
    thread.action = [&] {
        ASSERT_NE(Dispatcher::instance(), nullptr);
        EXPECT_EQ(Dispatcher::instance(), Dispatcher::instance(&thread));
        EXPECT_EQ(Dispatcher::instance()->thread(), &thread);
        log.push_back("has one");
    };
    QObject::connect(&thread, &QThread::started, thread.action);
    QObject::connect(&thread, &QThread::finished, thread.action);
    EXPECT_EQ(Dispatcher::instance(&thread), nullptr);
    thread.startAndWait();
    EXPECT_EQ(log.size(), 3U);
    EXPECT_EQ(Dispatcher::instance(&thread), nullptr);
}

TEST_F(Dispatchers, AForeignThreadGetsOneWithItsFirstLoop) {
    std::thread([] {
        EXPECT_EQ(Dispatcher::instance(), nullptr);
        const QEventLoop loop;
        EXPECT_NE(Dispatcher::instance(), nullptr);
    }).join();
}

TEST_F(Dispatchers, ATurnThatMayNotWaitIsAwakeAndNeverAboutToBlock) {
    QObject::connect(Dispatcher::instance(), &Dispatcher::awake, [&] { log.push_back("awake"); });
    QObject::connect(Dispatcher::instance(), &Dispatcher::aboutToBlock,
                     [&] { log.push_back("about to block"); });
    later([&] { log.push_back("event"); });
    EXPECT_TRUE(Dispatcher::instance()->processEvents(QEventLoop::AllEvents));
    EXPECT_EQ(log, (Log{"awake", "event"}));
}

TEST_F(Dispatchers, WhatIsPostedJustBeforeTheSleepIsNotSleptOn) {
    QEventLoop loop;
    QObject::connect(Dispatcher::instance(), &Dispatcher::aboutToBlock, &loop,
                     [&] { later(&loop, [&] { loop.exit(4); }); });
    EXPECT_EQ(loop.exec(), 4);
}

TEST_F(Dispatchers, AnotherThreadCanEndAWait) {
    Dispatcher *dispatcher = Dispatcher::instance();
    for (const auto end : {&Dispatcher::wakeUp, &Dispatcher::interrupt}) {
        LoopThread other;
        const QObject context;
        bool hasBlocked = false;
        QObject::connect(dispatcher, &Dispatcher::aboutToBlock, &context, [&] {
            hasBlocked = true;
            other.post([=] { (dispatcher->*end)(); });
        });
        while (!hasBlocked)
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        other.drain();
        EXPECT_TRUE(hasBlocked);
    }
}

TEST_F(Dispatchers, AThreadKnowsHowManyLoopsAreRunning) {
    Numbers levels{qApp->thread()->loopLevel()};
    insideLoop([&] {
        levels.push_back(qApp->thread()->loopLevel());
        insideLoop([&] { levels.push_back(qApp->thread()->loopLevel()); });
    });
    EXPECT_EQ(levels, (Numbers{0, 1, 2}));
}

using Locker = std::unique_ptr<QEventLoopLocker>;

class LoopLockers : public ApplicationTest {
protected:
    /// Runs @p action after enough turns for any QEvent::Quit to have arrived.
    static void muchLater(QObject *context, const Action &action) {
        later(context, [=] { later(context, [=] { later(context, action); }); });
    }
};

TEST_F(LoopLockers, TheLastOneEndsItsLoop) {
    QEventLoop loop;
    Locker first = std::make_unique<QEventLoopLocker>(&loop);
    Locker second = std::make_unique<QEventLoopLocker>(&loop);
    later(&loop, [&] { first.reset(); });
    muchLater(&loop, [&] {
        second.reset();
        EXPECT_TRUE(loop.isRunning());
    });
    EXPECT_EQ(loop.exec(), 0);
    EXPECT_EQ(second, nullptr);
}

TEST_F(LoopLockers, OneThatEndsBeforeExecIsForgotten) {
    QEventLoop loop;
    std::make_unique<QEventLoopLocker>(&loop).reset();
    muchLater(&loop, [&] { loop.exit(7); });
    EXPECT_EQ(loop.exec(), 7);
}

TEST_F(LoopLockers, TheyDoNotStopALoopFromQuitting) {
    QEventLoop loop;
    const QEventLoopLocker locker(&loop);
    later(&loop, [&] { loop.exit(2); });
    EXPECT_EQ(loop.exec(), 2);
}

TEST_F(LoopLockers, TheLastOneEndsTheApplicationUnlessThatIsSwitchedOff) {
    EXPECT_TRUE(QCoreApplication::isQuitLockEnabled());
    for (const bool isEnabled : {false, true}) {
        QCoreApplication::setQuitLockEnabled(isEnabled);
        QObject context;
        Locker locker = std::make_unique<QEventLoopLocker>();
        later(&context, [&] {
            locker.reset();
            muchLater(&context, [] { QCoreApplication::exit(9); });
        });
        EXPECT_EQ(QCoreApplication::exec(), isEnabled ? 0 : 9);
    }
}

TEST_F(LoopLockers, TheLastOneEndsAThreadByWayOfTheQThreadsOwnQueue) {
    LoopThread thread;
    thread.run([&] { const QEventLoopLocker locker(thread.get()); });
    thread.drain();
    EXPECT_TRUE(thread.get()->isRunning());
    QCoreApplication::processEvents();
    EXPECT_TRUE(thread.get()->wait());
}

} // namespace dispatcher_test
