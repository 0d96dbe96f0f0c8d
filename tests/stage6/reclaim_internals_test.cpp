// When a disconnected slot is freed: as soon as no running emit could reach it. Qt waits until the
// sender has no emit running at all, so churn inside a long emit grows without limit there.

#include <QObject>

#include <gtest/gtest.h>

#include <future>
#include <memory>
#include <thread>

namespace reclaim {

class Bell : public QObject {
    Q_OBJECT
signals:
    void rang();
    void opened();
};

// Connects a functor, emits, disconnects, and returns whether the functor was freed at once.
bool churnIsFreed(Bell &bell) {
    const auto token = std::make_shared<int>(0);
    const auto connection = QObject::connect(&bell, &Bell::rang, [token] { ++*token; });
    emit bell.rang();
    QObject::disconnect(connection);
    return *token == 1 && token.use_count() == 1;
}

// Keeps another thread inside an emit of opened() for as long as it lives.
class LongEmit {
public:
    explicit LongEmit(Bell &bell) {
        QObject::connect(&bell, &Bell::opened, [this] {
            m_entered.set_value();
            m_released.get_future().wait();
        });
        m_thread = std::thread([&bell] { emit bell.opened(); });
        m_entered.get_future().wait();
    }
    ~LongEmit() {
        m_released.set_value();
        m_thread.join();
    }

private:
    std::promise<void> m_entered;
    std::promise<void> m_released;
    std::thread m_thread;
};

TEST(Reclaim, WhatIsConnectedInsideAnEmitIsFreedWithoutWaitingForIt) {
    Bell bell;
    int freed = 0;
    QObject::connect(&bell, &Bell::opened, [&] {
        for (int round = 0; round < 3; ++round)
            freed += churnIsFreed(bell);
    });
    emit bell.opened();
    EXPECT_EQ(freed, 3);
}

TEST(Reclaim, NorForAnEmitInAnotherThread) {
    Bell bell;
    const LongEmit running(bell);
    EXPECT_TRUE(churnIsFreed(bell));
}

TEST(Reclaim, WhatAnEmitCouldReachLastsUntilThatEmitEnds) {
    Bell bell;
    const auto token = std::make_shared<int>(0);
    const auto connection = QObject::connect(&bell, &Bell::opened, [token] {});
    {
        const LongEmit running(bell);
        QObject::disconnect(connection);
        EXPECT_EQ(token.use_count(), 2);
    }
    EXPECT_EQ(token.use_count(), 1);
}

TEST(Reclaim, ASenderMayDieWhileAnotherThreadIsStillInItsEmit) {
    auto bell = std::make_unique<Bell>();
    const auto token = std::make_shared<int>(0);
    QObject::connect(bell.get(), &Bell::opened, [token] {});
    {
        const LongEmit running(*bell);
        bell.reset();
        EXPECT_EQ(token.use_count(), 2);
    }
    EXPECT_EQ(token.use_count(), 1);
}

} // namespace reclaim

#include "reclaim_internals_test.moc"
