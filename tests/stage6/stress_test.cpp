// Bounded races, each of them legal in Qt. They are at their sharpest under ThreadSanitizer.
#include "application.h"

#include <algorithm>
#include <atomic>
#include <memory>
#include <numeric>
#include <set>
#include <thread>

namespace stress_test {
using namespace application;

constexpr int threadCount = 3;
constexpr int rounds = 2000;

class Node : public QObject {
    Q_OBJECT

public:
    using QObject::receivers;
    using QObject::sender;

    Numbers received;

signals:
    void value(int number);
    int question(int number);

public slots:
    void take(int number) { received.push_back(number); }
};

Numbers upTo(int count) {
    Numbers numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

/// Runs @p work(0), @p work(1), ... in @p count threads at once, and waits for them.
void inParallel(int count, const std::function<void(int)> &work) {
    Gate start;
    std::vector<std::thread> threads;
    for (int index = 0; index < count; ++index) {
        threads.emplace_back([&, index] {
            start.wait();
            work(index);
        });
    }
    start.open();
    for (std::thread &thread : threads)
        thread.join();
}

/// Gives the other threads a turn now and then, so that they interleave on few cores too.
void mingle(int round) {
    if (round % 16 == 0)
        std::this_thread::yield();
}

/// Emits value(0), value(1), ... and meanwhile calls @p meddle over and over in two other threads.
/// Returns the number of emits.
int emitWhile(Node &sender, const Action &meddle) {
    std::atomic<int> meddlers{2};
    int emitted = 0;
    inParallel(3, [&](int index) {
        if (index == 0) {
            for (; emitted < rounds || (meddlers > 0 && emitted < 10 * rounds); mingle(emitted))
                emit sender.value(emitted++);
            return;
        }
        for (int round = 0; round < rounds / 2; mingle(++round))
            meddle();
        --meddlers;
    });
    return emitted;
}

class Stress : public ApplicationTest {
protected:
    /// Connects a receiver in the main thread, which must get every value once and in order.
    Stress() { QObject::connect(&sender, &Node::value, &steady, &Node::take); }

    void expectSteadyGot(int count) {
        QCoreApplication::sendPostedEvents();
        EXPECT_EQ(steady.received, upTo(count));
    }

    Node sender;
    Node steady;
};

TEST_F(Stress, CallsFromManyThreadsArriveOnceAndInEachThreadsOrder) {
    LoopThread thread;
    Node *receiver = thread.adopt(new Node);
    QObject::connect(&sender, SIGNAL(value(int)), receiver, SLOT(take(int)));
    inParallel(threadCount, [&](int index) {
        for (int round = 0; round < rounds; mingle(++round))
            emit sender.value(index * rounds + round);
    });
    thread.drain();
    std::vector<Numbers> byThread(threadCount);
    for (int number : receiver->received)
        byThread.at(number / rounds).push_back(number % rounds);
    EXPECT_EQ(byThread, std::vector<Numbers>(threadCount, upTo(rounds)));
}

TEST_F(Stress, EmitRacesConnectAndDisconnect) {
    Node fickle;
    const int emitted = emitWhile(sender, [&] {
        const auto connection = QObject::connect(&sender, &Node::value, &fickle, [] {});
        QObject::connect(&sender, SIGNAL(value(int)), &fickle,
                                         SLOT(take(int)), Qt::UniqueConnection);
        EXPECT_TRUE(QObject::disconnect(connection));
        QObject::disconnect(&sender, SIGNAL(value(int)), &fickle, SLOT(take(int)));
    });
    expectSteadyGot(emitted);
    EXPECT_EQ(sender.receivers(SIGNAL(value(int))), 1);
    EXPECT_TRUE(std::is_sorted(fickle.received.begin(), fickle.received.end()));
}

TEST_F(Stress, EmitRacesTheFirstConnectionsOfOtherSignals) {
    for (int round = 0; round < 100; ++round) {
        Node fresh;
        std::atomic<int> calls{0};
        inParallel(3, [&](int index) {
            if (index == 0)
                QObject::connect(&fresh, &QObject::objectNameChanged, [] {});
            if (index == 1)
                QObject::connect(&fresh, &Node::question, [&] { return ++calls; });
            emit fresh.value(round);
        });
        EXPECT_EQ(fresh.question(0), 1);
    }
}

TEST_F(Stress, ADisconnectedFunctorIsFreedButNeverWhileItRuns) {
    const auto total = std::make_shared<std::atomic<int>>(0);
    const int emitted = emitWhile(sender, [&] {
        const auto slot = [total, own = std::make_shared<int>(1)] { *total += *own; };
        const auto connection = QObject::connect(&sender, &Node::value, slot);
        std::this_thread::yield();
        QObject::disconnect(connection);
    });
    emit sender.question(0); // Qt tidies up after the next undisturbed emit.
    expectSteadyGot(emitted);
    emit sender.value(0);
    EXPECT_EQ(total.use_count(), 1);
}

TEST_F(Stress, OfManyThreadsDisconnectingOneConnectionOneSucceeds) {
    std::vector<QMetaObject::Connection> connections;
    for (int round = 0; round < rounds; ++round)
        connections.push_back(QObject::connect(&sender, &Node::question, [] { return 0; }));
    std::vector<std::vector<QMetaObject::Connection>> copies(threadCount, connections);
    std::atomic<int> successes{0};
    inParallel(threadCount, [&](int index) {
        for (const QMetaObject::Connection &connection : copies[index])
            successes += QObject::disconnect(connection);
    });
    EXPECT_EQ(successes, rounds);
}

TEST_F(Stress, EmitRacesTheDestructionOfQueuedReceivers) {
    const int emitted = emitWhile(sender, [&] {
        Node mortal;
        QObject::connect(&sender, &Node::value, &mortal, &Node::take, Qt::QueuedConnection);
        std::this_thread::yield();
        QCoreApplication::sendPostedEvents();
        const Numbers &got = mortal.received;
        for (std::size_t i = 1; i < got.size(); ++i)
            ASSERT_EQ(got[i], got[i - 1] + 1);
    });
    expectSteadyGot(emitted);
    EXPECT_EQ(sender.receivers(SIGNAL(value(int))), 1);
}

TEST_F(Stress, DeliveryRacesTheDestructionOfSenders) {
    LoopThread thread;
    Node *receiver = thread.adopt(new Node);
    for (int round = 0; round < rounds; mingle(++round)) {
        Node mortal;
        QObject::connect(&mortal, &Node::value, receiver, [receiver](int number) {
            receiver->sender(); // It may be gone at any moment, but asking is safe.
            receiver->take(number);
        });
        emit mortal.value(round);
    }
    thread.drain();
    EXPECT_EQ(receiver->received, upTo(rounds));
}

TEST_F(Stress, BothEndsOfAConnectionMayDieAtOnce) {
    const auto token = std::make_shared<int>();
    std::vector<std::unique_ptr<Node>> sides[2];
    for (int round = 0; round < rounds; ++round) {
        Node *left = sides[0].emplace_back(std::make_unique<Node>()).get();
        Node *right = sides[1].emplace_back(std::make_unique<Node>()).get();
        QObject::connect(left, &Node::value, right, [token] {});
        QObject::connect(right, &Node::value, left, [token] {});
        left->moveToThread(nullptr);
        right->moveToThread(nullptr);
    }
    std::atomic<int> arrivals{0};
    inParallel(2, [&](int side) {
        for (int round = 0; round < rounds; ++round) {
            for (++arrivals; arrivals < 2 * (round + 1) && round % 8 == 0;)
                std::this_thread::yield();
            sides[side][round].reset();
        }
    });
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(Stress, ConnectingInOppositeDirectionsDoesNotDeadlock) {
    Node ends[2];
    inParallel(2, [&](int side) {
        for (int round = 0; round < rounds; mingle(++round)) {
            QObject::connect(&ends[side], &Node::value, &ends[1 - side], &Node::take);
            EXPECT_TRUE(ends[side].disconnect(&ends[1 - side]));
        }
    });
}

TEST_F(Stress, CallsFollowAReceiverThatKeepsMoving) {
    Node nomad;
    Gate done;
    LoopThread threads[2];
    QObject::connect(&sender, &Node::value, &nomad, [&](int number) {
        EXPECT_EQ(QThread::currentThread(), nomad.thread());
        nomad.take(number);
        if (number == rounds - 1)
            done.open();
        else if (number % 7 == 0)
            nomad.moveToThread(threads[nomad.thread() == threads[0].get()].get());
    });
    nomad.moveToThread(threads[0].get());
    for (int round = 0; round < rounds; mingle(++round))
        emit sender.value(round);
    done.wait();
    EXPECT_EQ(nomad.received, upTo(rounds));
}

TEST_F(Stress, BlockingCallsFromManyThreadsEachGetTheirOwnAnswer) {
    LoopThread thread;
    QObject::connect(
        &sender, &Node::question, thread.adopt(new QObject), [](int number) { return -number; },
        Qt::BlockingQueuedConnection);
    inParallel(threadCount, [&](int index) {
        for (int number = index; number < rounds; number += threadCount)
            ASSERT_EQ(sender.question(number), -number);
    });
}

TEST_F(Stress, NoWakeUpIsLostInARally) {
    LoopThread thread;
    Node *partner = thread.adopt(new Node);
    QObject::connect(&sender, &Node::value, partner, &Node::value);
    QObject::connect(partner, &Node::value, &sender, [&](int number) {
        number + 1 < rounds ? emit sender.value(number + 1) : QCoreApplication::quit();
    });
    emit sender.value(0);
    QCoreApplication::exec();
    expectSteadyGot(rounds);
}

TEST_F(Stress, QuitRightAfterStartIsNeverLost) {
    QThread thread;
    for (int round = 0; round < 200; ++round) {
        thread.start();
        mingle(round);
        thread.quit();
        ASSERT_TRUE(thread.wait());
    }
}

TEST_F(Stress, DeleteLaterFromAnotherThreadDeletesEachObjectOnce) {
    LoopThread thread;
    int deaths = 0;
    for (int round = 0; round < rounds; mingle(++round)) {
        auto *object = new QObject;
        QObject::connect(object, &QObject::destroyed, [&] { ++deaths; });
        object->moveToThread(thread.get());
        object->deleteLater();
    }
    thread.stop();
    EXPECT_EQ(deaths, rounds);
}

TEST_F(Stress, TimerIdsAndEventTypesAreUniqueAcrossThreads) {
    constexpr int each = 20;
    std::vector<Numbers> timerIds(threadCount);
    std::vector<Numbers> eventTypes(threadCount);
    std::atomic<int> finished{0};
    inParallel(threadCount, [&](int index) {
        QEventLoop owner;
        for (int round = 0; round < each; ++round) {
            timerIds[index].push_back(owner.startTimer(1000));
            eventTypes[index].push_back(QEvent::registerEventType());
        }
        for (++finished; finished < threadCount;)
            std::this_thread::yield();
    });
    for (const std::vector<Numbers> &lists : {timerIds, eventTypes}) {
        std::set<int> distinct;
        for (const Numbers &list : lists)
            distinct.insert(list.begin(), list.end());
        EXPECT_EQ(static_cast<int>(distinct.size()), threadCount * each);
    }
}

} // namespace stress_test

#include "stress_test.moc"
