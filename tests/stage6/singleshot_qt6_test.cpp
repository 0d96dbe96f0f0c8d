// Qt::SingleShotConnection, which Qt 5.15 lacks. These tests run on Qt 6 too.
#include "application.h"

#include <QMetaMethod>

#include <atomic>
#include <memory>
#include <thread>

namespace singleshot_test {
using namespace application;

/// Cannot be copied, so no version of Qt can queue it.
struct Original {
    std::unique_ptr<int> value;
};

class Bell : public QObject {
    Q_OBJECT

public:
    int listeners() const { return receivers(SIGNAL(rang(int))); }

    Action onDisconnect;

signals:
    void rang(int times);
    void lent(singleshot_test::Original &original);

protected:
    void disconnectNotify(const QMetaMethod &) override {
        if (onDisconnect)
            onDisconnect();
    }
};

class Ear : public QObject {
    Q_OBJECT

public:
    using QObject::sender;

    Numbers heard;
    Action onHear;

public slots:
    void hear(int times) {
        heard.push_back(times);
        if (onHear)
            onHear();
    }
    void nod() { hear(0); }
};

Qt::ConnectionType once(int type = Qt::AutoConnection) {
    return static_cast<Qt::ConnectionType>(type | Qt::SingleShotConnection);
}

enum Syntax { Strings, Pointers };

class SingleShotConnection : public ApplicationTest, public testing::WithParamInterface<Syntax> {
protected:
    static QMetaObject::Connection join(Bell *from, Ear *to, Qt::ConnectionType type) {
        if (GetParam() == Strings)
            return QObject::connect(from, SIGNAL(rang(int)), to, SLOT(hear(int)), type);
        return QObject::connect(from, &Bell::rang, to, &Ear::hear, type);
    }
    QMetaObject::Connection join(Qt::ConnectionType type) { return join(&bell, &ear, type); }
    void TearDown() override {
        thread.stop();
        bell.onDisconnect = nullptr;
        ApplicationTest::TearDown();
    }
    static void deliver() { QCoreApplication::sendPostedEvents(); }

    Bell bell;
    Ear ear;
    LoopThread thread;
};

INSTANTIATE_TEST_SUITE_P(Once, SingleShotConnection, testing::Values(Strings, Pointers));

TEST_P(SingleShotConnection, CallsAtTheFirstEmitOnly) {
    EXPECT_EQ(int(Qt::SingleShotConnection), 0x100);
    const QMetaObject::Connection handle = join(Qt::SingleShotConnection);
    EXPECT_TRUE(handle);
    emit bell.rang(1);
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, Numbers{1});
    EXPECT_FALSE(handle);
    EXPECT_FALSE(QObject::disconnect(handle));
}

TEST_P(SingleShotConnection, LeavesItsNeighboursInPlace) {
    QObject::connect(&bell, &Bell::rang, &ear, [&] { ear.heard.push_back(-1); });
    join(once(Qt::DirectConnection));
    QObject::connect(&bell, &Bell::rang, &ear, [&] { ear.heard.push_back(-2); });
    emit bell.rang(1);
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, (Numbers{-1, 1, -2, -1, -2}));
}

TEST_P(SingleShotConnection, IsGoneAndTheSenderToldBeforeTheSlotRuns) {
    join(once());
    bell.onDisconnect = [&] { log.push_back("told, " + std::to_string(bell.listeners())); };
    ear.onHear = [&] { log.emplace_back(ear.sender() ? "a sender" : "no sender"); };
    emit bell.rang(1);
    EXPECT_EQ(log, (Log{"told, 0", "no sender"}));
}

TEST_P(SingleShotConnection, IsNotCalledByAnEmitFromItsOwnSlot) {
    join(once());
    ear.onHear = [&] { emit bell.rang(2); };
    emit bell.rang(1);
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, IsUsedUpByAnEmitFromAnEarlierSlot) {
    QObject::connect(&bell, &Bell::rang, &bell, [&](int times) {
        if (times == 1)
            emit bell.rang(2);
    });
    join(once());
    emit bell.rang(1);
    EXPECT_EQ(ear.heard, Numbers{2});
}

TEST_P(SingleShotConnection, CanBeMadeAgainInItsSlotForTheNextEmit) {
    join(once(Qt::UniqueConnection));
    ear.onHear = [&] { EXPECT_TRUE(join(once(Qt::UniqueConnection))); };
    emit bell.rang(1);
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, (Numbers{1, 2}));
}

TEST_P(SingleShotConnection, CountsAsADuplicateUntilItIsUsed) {
    EXPECT_TRUE(join(once(Qt::UniqueConnection)));
    EXPECT_FALSE(join(once(Qt::UniqueConnection)));
    EXPECT_FALSE(join(Qt::UniqueConnection));
    emit bell.rang(1);
    EXPECT_TRUE(join(Qt::UniqueConnection));
    EXPECT_FALSE(join(once(Qt::UniqueConnection)));
}

TEST_P(SingleShotConnection, CanBeDisconnectedBeforeItIsUsed) {
    EXPECT_TRUE(QObject::disconnect(join(once())));
    emit bell.rang(1);
    EXPECT_EQ(ear.heard, Numbers{});
}

TEST_P(SingleShotConnection, IsNotUsedUpWhileSignalsAreBlocked) {
    join(once());
    bell.blockSignals(true);
    emit bell.rang(1);
    bell.blockSignals(false);
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, Numbers{2});
}

TEST_P(SingleShotConnection, LetsItsSlotDeleteTheSender) {
    auto doomed = std::make_unique<Bell>();
    join(doomed.get(), &ear, once());
    ear.onHear = [&] { doomed.reset(); };
    emit doomed->rang(1);
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, WhenQueuedGoesAtTheEmitAndCallsLater) {
    const QMetaObject::Connection handle = join(once(Qt::QueuedConnection));
    bell.onDisconnect = [&] { log.emplace_back("told"); };
    emit bell.rang(1);
    EXPECT_FALSE(handle);
    EXPECT_EQ(log, Log{"told"});
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, Numbers{});
    deliver();
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, WhenQueuedIsDroppedWithItsReceiver) {
    auto doomed = std::make_unique<Ear>();
    doomed->onHear = [&] { log.emplace_back("called"); };
    join(&bell, doomed.get(), once(Qt::QueuedConnection));
    emit bell.rang(1);
    doomed.reset();
    deliver();
    EXPECT_EQ(log, Log{});
}

TEST_P(SingleShotConnection, CallsOnceInTheReceiversThread) {
    ear.moveToThread(thread.get());
    ear.onHear = [&] { EXPECT_EQ(QThread::currentThread(), thread.get()); };
    join(once());
    emit bell.rang(1);
    emit bell.rang(2);
    thread.drain();
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, WhenBlockingWaitsForItsOneCall) {
    ear.moveToThread(thread.get());
    join(once(Qt::BlockingQueuedConnection));
    emit bell.rang(1);
    EXPECT_EQ(ear.heard, Numbers{1});
    emit bell.rang(2);
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, TellsTheSenderOfAnEmitInAnotherThread) {
    join(once());
    bell.onDisconnect = [&] { log.emplace_back("told"); };
    thread.run([&] { emit bell.rang(1); });
    deliver();
    EXPECT_EQ(log, Log{"told"});
    EXPECT_EQ(ear.heard, Numbers{1});
}

TEST_P(SingleShotConnection, CallsOnceWhenTwoThreadsEmitTogether) {
    constexpr int Connections = 500;
    for (const Qt::ConnectionType type : {Qt::DirectConnection, Qt::QueuedConnection}) {
        std::atomic<int> calls{0};
        for (int made = 0; made < Connections; ++made)
            QObject::connect(
                &bell, &Bell::rang, &ear, [&] { ++calls; }, once(type));
        Gate start;
        const auto ring = [&] {
            start.wait();
            emit bell.rang(1);
        };
        std::thread first(ring);
        std::thread second(ring);
        start.open();
        first.join();
        second.join();
        deliver();
        EXPECT_EQ(calls, Connections);
    }
}

using SingleShot = ApplicationTest;

TEST_F(SingleShot, ALambdaIsDestroyedByTheEndOfTheEmit) {
    Bell bell;
    const auto token = std::make_shared<int>();
    QObject::connect(
        &bell, &Bell::rang, &bell, [token] { ++*token; }, Qt::SingleShotConnection);
    emit bell.rang(1);
    EXPECT_EQ(*token, 1);
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(SingleShot, AnEmitThatCannotBeQueuedDoesNotUseTheConnectionUp) {
    Bell bell;
    Ear ear;
    LoopThread thread;
    const auto handle = QObject::connect(&bell, &Bell::lent, &ear, &Ear::nod, once());
    Original original;
    thread.run([&] { emit bell.lent(original); });
    EXPECT_TRUE(warnedOnce("QObject::connect: Cannot queue arguments"));
    EXPECT_TRUE(handle);
}

TEST_F(SingleShot, AQueuedStringConnectChecksItsTypesAtTheEmit) {
    Bell bell;
    Ear ear;
    EXPECT_TRUE(QObject::connect(&bell, SIGNAL(lent(singleshot_test::Original &)), &ear,
                                               SLOT(nod()), once(Qt::QueuedConnection)));
    Original original;
    emit bell.lent(original);
    EXPECT_TRUE(warnedOnce("QObject::connect: Cannot queue arguments"));
}

} // namespace singleshot_test

#include "singleshot_qt6_test.moc"
