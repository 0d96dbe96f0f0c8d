// When a functor is destroyed: after a disconnect, and after a blocking call.
#include "application.h"

#include <chrono>
#include <future>
#include <memory>
#include <thread>

namespace slotlifetime_test {
using namespace application;

class Bell : public QObject {
    Q_OBJECT

signals:
    void rang();
    void opened();
};

class SlotLifetime : public ApplicationTest {
protected:
    void connectAndDisconnect() {
        QObject::disconnect(QObject::connect(&bell, &Bell::rang, [token = token] {}));
    }
    long functorsAlive() const { return token.use_count() - 1; }

    const std::shared_ptr<int> token = std::make_shared<int>();
    Bell bell;
};

TEST_F(SlotLifetime, WithNoEmitRunningADisconnectFreesAtOnce) {
    connectAndDisconnect();
    EXPECT_EQ(functorsAlive(), 0);
}

TEST_F(SlotLifetime, AnOrphanWaitsForTheSendersOutermostEmit) {
    QObject::connect(&bell, &Bell::rang, [&] { connectAndDisconnect(); });
    QObject::connect(&bell, &Bell::opened, [&] {
        emit bell.rang();
        EXPECT_EQ(functorsAlive(), 1);
    });
    emit bell.opened();
    EXPECT_EQ(functorsAlive(), 0);
}

TEST_F(SlotLifetime, AnOrphanWaitsForAnEmitInAnotherThread) {
    Gate entered;
    Gate released;
    QObject::connect(&bell, &Bell::opened, [&] {
        entered.open();
        released.wait();
    });
    std::thread emitter([&] { emit bell.opened(); });
    entered.wait();
    connectAndDisconnect();
    EXPECT_EQ(functorsAlive(), 1);
    released.open();
    emitter.join();
    EXPECT_EQ(functorsAlive(), 0);
}

TEST_F(SlotLifetime, AnEmitGoesOnFromAnOrphanPastOtherOrphans) {
    std::vector<QMetaObject::Connection> doomed;
    doomed.push_back(QObject::connect(&bell, &Bell::rang, [&] {
        for (const QMetaObject::Connection &connection : doomed)
            QObject::disconnect(connection);
    }));
    doomed.push_back(QObject::connect(&bell, &Bell::rang, [&] { log.push_back("removed"); }));
    QObject::connect(&bell, &Bell::rang, [&] { log.push_back("kept"); });
    emit bell.rang();
    EXPECT_EQ(log, Log{"kept"});
}

TEST_F(SlotLifetime, ASenderMayDieInANestedEmit) {
    auto *mortal = new Bell;
    QObject::connect(mortal, &Bell::rang, [&] { delete mortal; });
    QObject::connect(mortal, &Bell::opened, [&] { emit mortal->rang(); });
    QObject::connect(mortal, &Bell::opened, [this, token = token] { log.push_back("too late"); });
    emit mortal->opened();
    EXPECT_EQ(log, Log{});
    EXPECT_EQ(functorsAlive(), 0);
}

// Its destructor gives a caller that has been woken too early every chance to be seen running.
std::shared_ptr<void> watchForReturn(std::promise<void> &returned, bool &diedInTime) {
    return {nullptr, [&](void *) {
                const auto chance = std::chrono::milliseconds(100);
                diedInTime = returned.get_future().wait_for(chance) == std::future_status::timeout;
            }};
}

TEST_F(SlotLifetime, ABlockingInvokeReturnsOnlyWhenItsFunctorIsGone) {
    std::promise<void> returned;
    bool diedInTime = false;
    LoopThread thread;
    QMetaObject::invokeMethod(
        thread.adopt(new QObject), [watch = watchForReturn(returned, diedInTime)] {},
        Qt::BlockingQueuedConnection);
    returned.set_value();
    thread.stop();
    EXPECT_TRUE(diedInTime);
}

TEST_F(SlotLifetime, ABlockingEmitLeavesNoReferenceToItsFunctorBehind) {
    LoopThread thread;
    QObject *context = thread.adopt(new QObject);
    for (int round = 0; round < 200; ++round) {
        QObject::connect(
            &bell, &Bell::rang, context, [token = token] {}, Qt::BlockingQueuedConnection);
        emit bell.rang();
        bell.disconnect();
        ASSERT_EQ(functorsAlive(), 0);
    }
}

TEST_F(SlotLifetime, AFunctorInvokedWithAnUnknownTypeIsRefused) {
    EXPECT_FALSE(QMetaObject::invokeMethod(
        &bell, [this] { log.push_back("called"); }, Qt::UniqueConnection));
    EXPECT_TRUE(warnedOnce("QMetaObject::invokeMethod: Unknown connection type"));
    EXPECT_EQ(log, Log{});
}

} // namespace slotlifetime_test

#include "slotlifetime_test.moc"
