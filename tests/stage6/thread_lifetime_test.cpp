// What is still there, and what is gone, as a thread ends.
#include "application.h"

#include <QTimer>

#include <atomic>
#include <memory>
#include <mutex>
#include <thread>

namespace thread_lifetime_test {
using namespace application;

/// Does something as it is destroyed.
struct LastWords {
    ~LastWords() { action(); }
    Action action;
};

class ThreadLocals : public ApplicationTest {
protected:
    /// Gives the thread a local object that cannot finish dying until `release` opens.
    ThreadLocals() {
        thread.action = [this] {
            thread_local const LastWords words{[this] {
                dying.open();
                release.wait();
                dead.open();
            }};
        };
    }

    Gate dying;
    Gate release;
    Gate dead;
    ActionThread thread;
};

TEST_F(ThreadLocals, OneThatIsStuckDoesNotHoldUpATimedWait) {
    thread.start();
    dying.wait();
    while (!thread.wait(1)) {
    }
    EXPECT_TRUE(thread.isFinished());
    release.open();
    dead.wait();
}

TEST_F(ThreadLocals, NorAWaitWithoutALimit) {
    thread.start();
    EXPECT_TRUE(thread.wait());
    release.open();
    dead.wait();
}

#ifdef __linux__
using ForeignThreadLocals = ApplicationTest;

TEST_F(ForeignThreadLocals, TheyDieBeforeTheirThreadFinishesEvenIfOlderThanItsData) {
    std::thread([&] {
        thread_local LastWords words;
        auto *object = new QObject;
        QObject::connect(object->thread(), &QThread::finished, [&] { log.push_back("finished"); });
        QObject::connect(object, &QObject::objectNameChanged, object,
                         [&] { log.push_back("called directly"); });
        QObject::connect(object, &QObject::destroyed, [&] { log.push_back("deleted"); });
        words.action = [object] {
            EXPECT_EQ(object->thread(), QThread::currentThread());
            object->setObjectName("closing");
            object->deleteLater();
        };
    }).join();
    EXPECT_EQ(log, (Log{"called directly", "finished", "deleted"}));
}
#endif

using CreatedThreads = ApplicationTest;

TEST_F(CreatedThreads, TheFunctionRunsThereOnceStartedWithItsArguments) {
    QThread *ranIn = nullptr;
    int sum = 0;
    const std::unique_ptr<QThread> thread(QThread::create(
        [&](int plain, std::unique_ptr<int> moved) {
            ranIn = QThread::currentThread();
            sum = plain + *moved;
        },
        2, std::make_unique<int>(3)));
    EXPECT_FALSE(thread->isRunning());
    thread->start();
    thread->wait();
    EXPECT_EQ(ranIn, thread.get());
    EXPECT_EQ(sum, 5);
}

TEST_F(CreatedThreads, TheFunctionIsFreedByTheEndOfTheRun) {
    const auto token = std::make_shared<int>();
    const std::unique_ptr<QThread> thread(QThread::create([token] {}));
    thread->start();
    thread->wait();
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(CreatedThreads, OneThatBlocksOnTheMainThreadEndsOnlyIfThatServesItsEvents) {
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        QMetaObject::invokeMethod(
            qApp, [&] { log.push_back("served"); }, Qt::BlockingQueuedConnection);
    }));
    thread->start();
    EXPECT_FALSE(thread->wait(5));
    while (!thread->wait(1))
        QCoreApplication::processEvents();
    EXPECT_EQ(log, Log{"served"});
}

/// Counts the events that reach the QThread object, in the main thread.
class CountingThread : public ActionThread {
public:
    bool event(QEvent *event) override {
        ++eventCount;
        return QThread::event(event);
    }
    int eventCount = 0;
};

using WorkerSingleShots = ApplicationTest;

TEST_F(WorkerSingleShots, TheyLeaveNothingInTheMainThreadsQueue) {
    CountingThread thread;
    int left = 20;
    const Action shoot = [&] { --left > 0 ? QTimer::singleShot(left % 2, shoot) : thread.quit(); };
    thread.action = [&] {
        shoot();
        thread.exec();
    };
    thread.startAndWait();
    QCoreApplication::processEvents();
    EXPECT_EQ(left, 0);
    EXPECT_EQ(thread.eventCount, 0);
}

TEST_F(WorkerSingleShots, OneWithoutDelayIsFreedIfTheThreadNeverRunsALoop) {
    const auto token = std::make_shared<int>();
    ActionThread thread;
    thread.action = [&] { QTimer::singleShot(0, [token] {}); };
    thread.startAndWait();
    EXPECT_EQ(token.use_count(), 1);
}

using EarlySingleShot = QuietTest;

TEST_F(EarlySingleShot, OneWithoutDelayWaitsForTheApplication) {
    QTimer::singleShot(0, [&] { log.push_back("fired"); });
    const Application app;
    QCoreApplication::processEvents();
    EXPECT_EQ(log, Log{"fired"});
}

} // namespace thread_lifetime_test
