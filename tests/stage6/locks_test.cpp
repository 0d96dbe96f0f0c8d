// The clocks, locks, atomics and pools that programs with threads use in passing.
#include "application.h"

#include <QAtomicInt>
#include <QDeadlineTimer>
#include <QElapsedTimer>
#include <QMutex>
#include <QReadWriteLock>
#include <QSemaphore>
#include <QThreadPool>
#include <QThreadStorage>
#include <QWaitCondition>

#include <memory>

namespace locks_test {
using namespace application;
using namespace std::chrono_literals;

// Runs an action in some threads, and waits for them at the end of the scope.
class Crew {
public:
    Crew(int size, const Action &action) : m_threads(size) {
        for (ActionThread &thread : m_threads) {
            thread.action = action;
            thread.start();
        }
    }
    ~Crew() {
        for (ActionThread &thread : m_threads)
            thread.wait();
    }

private:
    std::vector<ActionThread> m_threads;
};

void inThreads(int count, const Action &action) {
    const Crew crew(count, action);
}

TEST(Clocks, AnElapsedTimerCountsFromItsStart) {
    QElapsedTimer timer;
    EXPECT_FALSE(timer.isValid());
    timer.start();
    const QElapsedTimer first = timer;
    QThread::msleep(3);
    EXPECT_TRUE(timer.hasExpired(1));
    EXPECT_FALSE(timer.hasExpired(-1));
    EXPECT_GE(timer.nsecsElapsed(), 3'000'000);
    const qint64 lap = timer.restart();
    EXPECT_GE(lap, 3);
    EXPECT_EQ(first.msecsTo(timer), lap);
    timer.invalidate();
    EXPECT_FALSE(timer.isValid());
}

TEST(Clocks, ADeadlineIsPastFutureOrForever) {
    EXPECT_TRUE(QDeadlineTimer().hasExpired());
    EXPECT_TRUE(QDeadlineTimer(-5).hasExpired());
    EXPECT_EQ(QDeadlineTimer(-1).remainingTime(), -1);
    EXPECT_TRUE(QDeadlineTimer(std::chrono::hours::max()).isForever());
    EXPECT_FALSE(QDeadlineTimer(LLONG_MAX).hasExpired());

    const QDeadlineTimer hour(1h, Qt::PreciseTimer);
    EXPECT_FALSE(hour.hasExpired());
    EXPECT_TRUE(hour.remainingTime() > 3'000'000 && hour.remainingTime() <= 3'600'000);
    EXPECT_EQ((hour + 250).deadline(), hour.deadline() + 250);
    EXPECT_TRUE(hour < QDeadlineTimer(QDeadlineTimer::Forever));
}

TEST(Atomics, ChangesReturnTheOldValueAndOperatorsTheNew) {
    QAtomicInt number = 5;
    EXPECT_EQ(number.fetchAndAddOrdered(2), 5);
    EXPECT_FALSE(number.testAndSetAcquire(5, 9));
    EXPECT_TRUE(number.testAndSetRelease(7, 1));
    EXPECT_FALSE(number.deref());
    EXPECT_EQ(number |= 6, 6);
    number = 3;
    EXPECT_EQ(QAtomicInt(number).loadRelaxed(), 3);

    int pair[2] = {};
    QAtomicPointer<int> pointer;
    EXPECT_EQ(pointer.fetchAndStoreOrdered(pair), nullptr);
    EXPECT_EQ(++pointer, pair + 1);
}

TEST(Locks, NoUpdateIsLost) {
    QMutex mutex;
    QReadWriteLock lock;
    QAtomicInteger<qint64> atomic;
    int underMutex = 0;
    int underLock = 0;
    inThreads(4, [&] {
        for (int round = 0; round < 500; ++round) {
            atomic.ref();
            QMutexLocker locker(&mutex);
            ++underMutex;
            locker.unlock();
            const QWriteLocker writer(&lock);
            ++underLock;
        }
    });
    EXPECT_EQ((Numbers{underMutex, underLock, int(atomic)}), (Numbers{2000, 2000, 2000}));
}

TEST(Locks, OnlyARecursiveMutexCanBeTakenAgainAndOnlyByItsHolder) {
    QMutex plain;
    QMutexLocker locker(&plain);
    EXPECT_FALSE(plain.tryLock(2));
    EXPECT_FALSE(plain.try_lock_for(1ms));

    QRecursiveMutex recursive;
    recursive.lock();
    ASSERT_TRUE(recursive.tryLock());
    recursive.unlock();
    inThreads(1, [&] { EXPECT_FALSE(recursive.tryLock()); });
    recursive.unlock();
    inThreads(1, [&] {
        ASSERT_TRUE(recursive.tryLock());
        recursive.unlock();
    });
}

TEST(Locks, ReadersShareAndAWaitingWriterGoesBeforeNewOnes) {
    QReadWriteLock lock(QReadWriteLock::Recursive);
    QReadLocker reader(&lock);
    inThreads(1, [&] {
        EXPECT_FALSE(lock.tryLockForWrite(1));
        ASSERT_TRUE(lock.tryLockForRead());
        lock.unlock();
    });
    const Crew writer(1, [&] {
        const QWriteLocker outer(&lock);
        const QWriteLocker inner(&lock);
        inThreads(1, [&] { EXPECT_FALSE(lock.tryLockForRead()); });
    });
    inThreads(1, [&] {
        while (lock.tryLockForRead()) // until the writer is waiting
            lock.unlock();
    });
    ASSERT_TRUE(lock.tryLockForRead());
    lock.unlock();
    reader.unlock();
}

TEST(Locks, ASemaphoreGivesAllThatIsAskedForOrNothing) {
    QSemaphore semaphore(2);
    EXPECT_FALSE(semaphore.tryAcquire(3, 1));
    EXPECT_EQ(semaphore.available(), 2);
    const Crew givers(2, [&] { const QSemaphoreReleaser releaser(semaphore, 2); });
    semaphore.acquire(5);
    EXPECT_EQ(semaphore.available(), 1);
}

using WaitConditions = QuietTest;

TEST_F(WaitConditions, AWakeIsNotKeptForLater) {
    QWaitCondition condition;
    condition.wakeAll();
    QMutex mutex;
    const QMutexLocker locker(&mutex);
    EXPECT_FALSE(condition.wait(&mutex, 1));
    EXPECT_FALSE(mutex.tryLock());

    QReadWriteLock lock;
    const QWriteLocker writer(&lock);
    EXPECT_FALSE(condition.wait(&lock, QDeadlineTimer(1)));
    EXPECT_FALSE(lock.tryLockForRead());
}

TEST_F(WaitConditions, WakeOneAndWakeAllReachThoseThatWait) {
    QMutex mutex;
    QWaitCondition condition;
    QSemaphore waiting;
    QSemaphore woken;
    const Crew sleepers(3, [&] {
        const QMutexLocker locker(&mutex);
        waiting.release();
        EXPECT_TRUE(condition.wait(&mutex));
        woken.release();
    });
    waiting.acquire(3);
    QMutexLocker locker(&mutex);
    condition.wakeOne();
    locker.unlock();
    woken.acquire();
    EXPECT_FALSE(woken.tryAcquire(1, 5));
    condition.wakeAll();
}

TEST(ThreadStorage, EachThreadHasAValueThatEndsWithIt) {
    const auto token = std::make_shared<int>();
    QThreadStorage<std::shared_ptr<int> *> storage;
    {
        const Application app;
        storage.setLocalData(new std::shared_ptr<int>(token));
        inThreads(2, [&] {
            EXPECT_FALSE(storage.hasLocalData());
            storage.setLocalData(new std::shared_ptr<int>(token));
            storage.setLocalData(new std::shared_ptr<int>(token));
            EXPECT_EQ(*storage.localData(), token);
        });
        EXPECT_EQ(token.use_count(), 2);
    }
    EXPECT_EQ(token.use_count(), 1);
}

// A pool whose one thread is busy until the gate opens.
struct ThreadPools : ApplicationTest {
    ThreadPools() {
        pool.setMaxThreadCount(1);
        pool.start([this] { gate.wait(); });
    }
    ~ThreadPools() override { gate.open(); }

    Gate gate;
    QThreadPool pool;
};

TEST_F(ThreadPools, TasksWaitForAThreadInOrderOfPriority) {
    pool.start([this] { log.emplace_back("first"); });
    pool.start([this] { log.emplace_back("second"); });
    pool.start([this] { log.push_back(QThread::currentThread()->objectName().toStdString()); }, 1);
    EXPECT_FALSE(pool.tryStart([this] { log.emplace_back("refused"); }));
    EXPECT_FALSE(pool.waitForDone(1));
    EXPECT_EQ(pool.activeThreadCount(), 1);
    gate.open();
    EXPECT_TRUE(pool.waitForDone());
    EXPECT_EQ(log, (Log{"Thread (pooled)", "first", "second"}));
    EXPECT_EQ(pool.activeThreadCount(), 0);
}

TEST_F(ThreadPools, ItDeletesTheTasksThatItOwnsWhetherTheyRunOrNot) {
    const auto runs = std::make_shared<int>(0);
    const Action count = [runs] { ++*runs; };
    const std::unique_ptr<QRunnable> taken(QRunnable::create(count));
    const std::unique_ptr<QRunnable> kept(QRunnable::create(count));
    kept->setAutoDelete(false);
    pool.start(taken.get());
    pool.start(count);
    EXPECT_TRUE(pool.tryTake(taken.get()));
    pool.clear();
    pool.start(kept.get());
    pool.start(count);
    gate.open();
    pool.waitForDone();
    EXPECT_EQ(*runs, 2);
    EXPECT_EQ(runs.use_count(), 4); // runs, count, taken and kept
}

TEST_F(ThreadPools, ReleasingAReservedThreadStartsWhatWaits) {
    QSemaphore ran;
    pool.reserveThread();
    pool.setMaxThreadCount(2);
    EXPECT_FALSE(pool.tryStart([] {}));
    pool.start([&] { ran.release(); });
    pool.releaseThread();
    ran.acquire();
    gate.open();
    pool.waitForDone();
}

TEST(ThreadPool, AThreadThatHasExpiredIsStartedAgain) {
    QSemaphore ran;
    QThreadPool pool;
    pool.setExpiryTimeout(0);
    QThread *threads[2] = {};
    for (QThread *&thread : threads) {
        pool.start([&] {
            thread = QThread::currentThread();
            ran.release();
        });
        ran.acquire();
        thread->wait();
    }
    EXPECT_EQ(threads[0], threads[1]);
    EXPECT_TRUE(pool.contains(threads[0]));
}

TEST(ThreadPool, TheApplicationWaitsForTheGlobalOne) {
    QAtomicInt runs;
    {
        const Application app;
        for (int task = 0; task < 200; ++task)
            QThreadPool::globalInstance()->start([&] { runs.ref(); });
    }
    EXPECT_EQ(runs.loadAcquire(), 200);
}

} // namespace locks_test
