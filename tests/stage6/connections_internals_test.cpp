// Where stage 6's connections promise more than Qt's, and the parts that no public function shows.
#include "application.h"

#include "connect/connectiondata_p.h"
#include "ground/basicmutex_p.h"

#include <QMetaMethod>

#include <limits>
#include <memory>
#include <thread>

namespace connections_internals_test {

/// Each is declared to QMetaType, and used by one test, since a type is registered only once.
struct Declared {};
struct Unqualified {};
struct Explicit {};

} // namespace connections_internals_test

Q_DECLARE_METATYPE(connections_internals_test::Declared)
Q_DECLARE_METATYPE(connections_internals_test::Unqualified)
Q_DECLARE_METATYPE(connections_internals_test::Explicit)

namespace connections_internals_test {
using namespace application;

class Mast : public QObject {
    Q_OBJECT

public:
    using QObject::sender;

    int calls = 0;
    int disconnects = 0;

signals:
    void plain();
    void number(int value);
    void text(const QString &words);
    void declared(connections_internals_test::Declared value);
    void unqualified(Unqualified value);
    void explicitly(Explicit value);

public slots:
    void count() { ++calls; }

protected:
    void disconnectNotify(const QMetaMethod &) override { ++disconnects; }
};

class Connections : public ApplicationTest {
protected:
    /// Connects @p signal twice, and emits it from another thread, so that both calls are queued.
    template <typename Argument>
    void queueTwice(void (Mast::*signal)(Argument), Qt::ConnectionType type = Qt::AutoConnection) {
        QObject::connect(&sender, signal, &receiver, &Mast::count, type);
        QObject::connect(&sender, signal, &receiver, &Mast::count, type);
        std::thread([&] { (sender.*signal)({}); }).join();
        QCoreApplication::sendPostedEvents();
        EXPECT_EQ(receiver.calls, 2);
    }

    /// Makes @p count receivers of the sender, which die in another thread.
    void killReceiversElsewhere(int count) {
        std::thread([&] {
            for (; count > 0; --count)
                QObject::connect(&sender, &Mast::plain, std::make_unique<QObject>().get(), [] {});
        }).join();
    }

    const std::shared_ptr<int> token = std::make_shared<int>();
    Mast sender;
    Mast receiver;
};

TEST_F(Connections, ATypeThatIsOnlyDeclaredIsQueuedWithOneNote) {
    queueTwice(&Mast::declared);
    EXPECT_EQ(messages.notes(),
              Log{"note: Qt 5.15 would refuse to queue arguments of type "
                  "'connections_internals_test::Declared'; call "
                  "qRegisterMetaType<connections_internals_test::Declared>() first"});
}

TEST_F(Connections, SoIsOneThatIsSpelledWithoutItsNamespace) {
    qRegisterMetaType<Unqualified>();
    queueTwice(&Mast::unqualified);
    EXPECT_EQ(messages.notes(),
              Log{"note: Qt 5.15 would refuse to queue arguments of type 'Unqualified'; call "
                  "qRegisterMetaType<connections_internals_test::Unqualified>(\"Unqualified\") "
                  "first"});
}

TEST_F(Connections, WhatQtWouldQueueGetsNoNote) {
    queueTwice(&Mast::explicitly, Qt::QueuedConnection);
    EXPECT_EQ(messages.notes(), Log{});
}

TEST_F(Connections, ListMinusOneQueuesEachSignalWithItsOwnTypes) {
    const int count = Mast::staticMetaObject.indexOfSlot("count()");
    QMetaObject::connect(&sender, -1, &receiver, count, Qt::QueuedConnection);
    emit sender.text("copied as a string");
    emit sender.number(1);
    emit sender.plain();
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(receiver.calls, 3);
}

TEST_F(Connections, AnIndexThatIsNoSignalIsRefused) {
    const int count = Mast::staticMetaObject.indexOfSlot("count()");
    EXPECT_FALSE(QMetaObject::connect(&sender, count, &receiver, count));
    EXPECT_TRUE(warnedOnce("QMetaObject::connect: Cannot connect method"));
    QMetaObject::activate(&sender, count, nullptr);
    EXPECT_TRUE(warnedOnce("QMetaObject::activate: connections_internals_test::Mast has no"));
    EXPECT_FALSE(QMetaObject::disconnectOne(nullptr, -1, nullptr, -1));
}

TEST_F(Connections, TheyGoOnWorkingWhenTheIdsRunOut) {
    QObject::connect(&sender, &Mast::plain, &receiver, &Mast::count);
    miniqt::ConnectionData::of(&sender)->currentConnectionId =
        std::numeric_limits<miniqt::ConnectionId>::max() - 1;
    for (int added = 0; added < 3; ++added)
        QObject::connect(&sender, &Mast::plain, &receiver, &Mast::count);
    emit sender.plain();
    EXPECT_EQ(receiver.calls, 4);
}

TEST_F(Connections, ASenderMayDieWhileAnotherThreadIsStillInItsEmit) {
    auto mortal = std::make_unique<Mast>();
    Gate entered;
    Gate released;
    QObject::connect(mortal.get(), &Mast::plain, [&, token = token] {
        entered.open();
        released.wait();
    });
    std::thread emitter([mast = mortal.get()] { emit mast->plain(); });
    entered.wait();
    mortal.reset();
    EXPECT_EQ(token.use_count(), 2);
    released.open();
    emitter.join();
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(Connections, NoOrphanIsLeftWhenADisconnectRacesTheEndOfEmits) {
    for (int round = 0; round < 300; ++round) {
        const auto connection = QObject::connect(&sender, &Mast::plain, [token = token] {});
        const auto emitSome = [&] {
            for (int count = 0; count < 20; ++count)
                emit sender.plain();
        };
        std::thread one(emitSome);
        std::thread other(emitSome);
        QObject::disconnect(connection);
        one.join();
        other.join();
        ASSERT_EQ(token.use_count(), 1);
    }
}

TEST_F(Connections, AnotherThreadDoesNotSeeTheCurrentSender) {
    QObject::connect(&sender, &Mast::plain, &receiver, [&] {
        EXPECT_EQ(receiver.sender(), &sender);
        std::thread([&] { EXPECT_EQ(receiver.sender(), nullptr); }).join();
    });
    emit sender.plain();
}

class MetaCallCounter : public QObject {
public:
    bool eventFilter(QObject *, QEvent *event) override {
        count += event->type() == QEvent::MetaCall;
        return false;
    }

    int count = 0;
};

TEST_F(Connections, ReceiversThatDieElsewhereShareOneEventAndAreAllToldOf) {
    MetaCallCounter events;
    sender.installEventFilter(&events);
    killReceiversElsewhere(100);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(events.count, 1);
    killReceiversElsewhere(1);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(sender.disconnects, 101);
}

TEST_F(Connections, DroppingThatEventDoesNotSilenceLaterDeaths) {
    killReceiversElsewhere(2);
    QCoreApplication::removePostedEvents(&sender);
    killReceiversElsewhere(1);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(sender.disconnects, 1);
}

TEST(BasicMutex, LetsOneThreadInAtATimeAndWakesEveryWaiter) {
    static miniqt::BasicMutex mutex;
    int total = 0;
    const auto addMany = [&] {
        for (int round = 0; round < 200; ++round) {
            const std::lock_guard lock(mutex);
            const int seen = total;
            std::this_thread::yield();
            total = seen + 1;
        }
    };
    std::thread threads[] = {std::thread(addMany), std::thread(addMany), std::thread(addMany)};
    for (std::thread &thread : threads)
        thread.join();
    EXPECT_EQ(total, 600);
}

} // namespace connections_internals_test

#include "connections_internals_test.moc"
