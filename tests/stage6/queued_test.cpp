// Connection types, in both syntaxes and in invokeMethod().
#include "application.h"

#include <QMetaMethod>

#include <atomic>
#include <memory>
#include <thread>

namespace queued_test {

/// Never made known to QMetaType.
struct Stranger {
    int value = 0;
};

/// Made known by qRegisterMetaType() alone.
struct Latecomer {
    int value = 0;
};

/// Declared with Q_DECLARE_METATYPE. The use count of its token tells how many copies are alive.
struct Parcel {
    std::shared_ptr<int> token;
};

} // namespace queued_test

Q_DECLARE_METATYPE(queued_test::Parcel)

namespace queued_test {
using namespace application;

class Station : public QObject {
    Q_OBJECT

public:
    using QObject::sender;
    using QObject::senderSignalIndex;

    Log log;
    QThread *calledIn = nullptr;
    QObject *calledBy = nullptr;

signals:
    void number(int value);
    void text(const QString &words, double weight);
    void parcel(const queued_test::Parcel &value);
    void stranger(Stranger value);
    void strangerAt(Stranger *address);
    void latecomer(Latecomer value);
    void fill(int &target);
    int question(int value);

public slots:
    void onNothing() { record("nothing"); }
    void onNumber(int value) { record(std::to_string(value)); }
    void onText(const QString &words, double weight) {
        record(words.toStdString() + ' ' + std::to_string(static_cast<int>(weight)));
    }
    void onParcel(const queued_test::Parcel &value) { onNumber(*value.token); }
    void onStranger(Stranger value) { onNumber(value.value); }
    void onStrangerAt(Stranger *address) { onNumber(address->value); }
    void onLatecomer(Latecomer value) { onNumber(value.value); }
    void onFill(int &target) { target = 42; }
    int twice(int value) {
        onNumber(value);
        return 2 * value;
    }
    int seven() { return 7; }

private:
    void record(const std::string &entry) {
        log.push_back(entry);
        calledIn = QThread::currentThread();
        calledBy = sender();
    }
};

const char *const cannotQueueStranger =
    "QObject::connect: Cannot queue arguments of type 'Stranger'\n"
    "(Make sure 'Stranger' is registered using qRegisterMetaType().)";

class TwoStations : public ApplicationTest {
protected:
    /// Moves the receiver to the other thread.
    void separate() { receiver.moveToThread(thread.get()); }
    void TearDown() override {
        thread.stop();
        ApplicationTest::TearDown();
    }
    static void deliver() { QCoreApplication::sendPostedEvents(); }

    Station sender;
    Station receiver;
    LoopThread thread;
};

enum Syntax { Strings, Pointers };

class BothSyntaxes : public TwoStations, public testing::WithParamInterface<Syntax> {
protected:
    QMetaObject::Connection connectNumber(Station *from, Station *to, Qt::ConnectionType type) {
        if (GetParam() == Strings)
            return QObject::connect(from, SIGNAL(number(int)), to, SLOT(onNumber(int)), type);
        return QObject::connect(from, &Station::number, to, &Station::onNumber, type);
    }
    QMetaObject::Connection connectNumber(Qt::ConnectionType type) {
        return connectNumber(&sender, &receiver, type);
    }
};

// Connects `sender` to `receiver` in the syntax under test.
#define CONNECT(signal, slot, parameters, type)                                                  \
    ASSERT_TRUE(GetParam() == Strings ? QObject::connect(&sender, "2" #signal #parameters,       \
                                                         &receiver, "1" #slot #parameters, type) \
                                      : QObject::connect(&sender, &Station::signal, &receiver,   \
                                                         &Station::slot, type))

INSTANTIATE_TEST_SUITE_P(Queued, BothSyntaxes, testing::Values(Strings, Pointers),
                         [](const auto &test) { return test.index == 0 ? "Strings" : "Pointers"; });

TEST_P(BothSyntaxes, AQueuedCallWaitsForTheLoopEvenInOneThread) {
    connectNumber(Qt::QueuedConnection);
    emit sender.number(1);
    emit sender.number(2);
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    EXPECT_EQ(receiver.log, (Log{"1", "2"}));
    EXPECT_EQ(receiver.calledBy, &sender);
    EXPECT_EQ(receiver.sender(), nullptr);
}

TEST_P(BothSyntaxes, ADirectCallRunsInTheEmittingThread) {
    connectNumber(Qt::DirectConnection);
    separate();
    emit sender.number(1);
    EXPECT_EQ(receiver.calledIn, qApp->thread());
    EXPECT_EQ(receiver.calledBy, nullptr);
}

TEST_P(BothSyntaxes, AutoIsDecidedAtEachEmit) {
    connectNumber(Qt::AutoConnection);
    emit sender.number(1);
    EXPECT_EQ(receiver.calledIn, qApp->thread());
    separate();
    emit sender.number(2);
    thread.run([&] { receiver.moveToThread(qApp->thread()); });
    EXPECT_EQ(receiver.calledIn, thread.get());
    emit sender.number(3);
    EXPECT_EQ(receiver.log, (Log{"1", "2", "3"}));
}

TEST_P(BothSyntaxes, AutoLooksAtTheEmittingThreadAndNotAtTheSenders) {
    connectNumber(Qt::AutoConnection);
    std::thread([&] { emit sender.number(1); }).join();
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    sender.moveToThread(thread.get());
    emit sender.number(2);
    EXPECT_EQ(receiver.log, (Log{"1", "2"}));
}

TEST_P(BothSyntaxes, UniqueCombinesWithQueued) {
    const auto type = static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::UniqueConnection);
    EXPECT_TRUE(connectNumber(type));
    EXPECT_FALSE(connectNumber(type));
    emit sender.number(1);
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    EXPECT_EQ(receiver.log, Log{"1"});
}

TEST_P(BothSyntaxes, ArgumentsAreCopiedAtTheEmit) {
    CONNECT(text, onText, (QString, double), Qt::QueuedConnection);
    QString words = "before";
    emit sender.text(words, 2);
    words = "after";
    deliver();
    EXPECT_EQ(receiver.log, Log{"before 2"});
}

TEST_P(BothSyntaxes, ADeclaredTypeIsCopiedAndTheCopyFreedDeliveredOrNot) {
    qRegisterMetaType<Parcel>();
    CONNECT(parcel, onParcel, (queued_test::Parcel), Qt::QueuedConnection);
    const Parcel parcel{std::make_shared<int>(5)};
    emit sender.parcel(parcel);
    EXPECT_EQ(parcel.token.use_count(), 2);
    deliver();
    emit sender.parcel(parcel);
    QCoreApplication::removePostedEvents(&receiver, QEvent::MetaCall);
    EXPECT_EQ(parcel.token.use_count(), 1);
    EXPECT_EQ(receiver.log, Log{"5"});
}

TEST_P(BothSyntaxes, ATypeRegisteredByNameCanBeQueued) {
    qRegisterMetaType<Latecomer>("Latecomer");
    CONNECT(latecomer, onLatecomer, (Latecomer), Qt::QueuedConnection);
    emit sender.latecomer({3});
    deliver();
    EXPECT_EQ(receiver.log, Log{"3"});
}

TEST_P(BothSyntaxes, APointerNeedsNoRegistration) {
    CONNECT(strangerAt, onStrangerAt, (Stranger *), Qt::QueuedConnection);
    Stranger stranger{1};
    emit sender.strangerAt(&stranger);
    stranger.value = 2;
    deliver();
    EXPECT_EQ(receiver.log, Log{"2"});
}

TEST_P(BothSyntaxes, AutoWarnsOfAnUnregisteredTypeOnceWhenItFirstHasToQueue) {
    CONNECT(stranger, onStranger, (Stranger), Qt::AutoConnection);
    emit sender.stranger({1});
    EXPECT_EQ(messages.warnings(), Log{});
    separate();
    emit sender.stranger({2});
    emit sender.stranger({3});
    thread.drain();
    EXPECT_TRUE(warnedOnce(cannotQueueStranger));
    EXPECT_EQ(receiver.log, Log{"1"});
}

TEST_P(BothSyntaxes, ACallAlreadyQueuedSurvivesDisconnect) {
    const QMetaObject::Connection connection = connectNumber(Qt::QueuedConnection);
    emit sender.number(1);
    QObject::disconnect(connection);
    emit sender.number(2);
    deliver();
    EXPECT_EQ(receiver.log, Log{"1"});
    EXPECT_EQ(receiver.calledBy, nullptr);
}

TEST_P(BothSyntaxes, ACallAlreadyQueuedSurvivesItsSender) {
    auto mortal = std::make_unique<Station>();
    connectNumber(mortal.get(), &receiver, Qt::QueuedConnection);
    emit mortal->number(1);
    mortal.reset();
    deliver();
    EXPECT_EQ(receiver.log, Log{"1"});
    EXPECT_EQ(receiver.calledBy, nullptr);
}

TEST_P(BothSyntaxes, ACallAlreadyQueuedDiesWithItsReceiver) {
    auto mortal = std::make_unique<Station>();
    connectNumber(&sender, mortal.get(), Qt::QueuedConnection);
    QObject::connect(mortal.get(), &Station::number, &receiver, &Station::onNumber);
    QObject::connect(&sender, &Station::number, mortal.get(), &Station::number,
                     Qt::QueuedConnection);
    emit sender.number(1);
    mortal.reset();
    deliver();
    EXPECT_EQ(receiver.log, Log{});
}

TEST_P(BothSyntaxes, BlockingSignalsStopsNewCallsOnly) {
    connectNumber(Qt::QueuedConnection);
    emit sender.number(1);
    sender.blockSignals(true);
    receiver.blockSignals(true);
    emit sender.number(2);
    deliver();
    EXPECT_EQ(receiver.log, Log{"1"});
}

TEST_P(BothSyntaxes, AQueuedCallReturnsNothingToTheEmitter) {
    CONNECT(question, twice, (int), Qt::QueuedConnection);
    EXPECT_EQ(sender.question(4), 0);
    deliver();
    EXPECT_EQ(receiver.log, Log{"4"});
}

TEST_P(BothSyntaxes, ABlockingCallRunsOverThereAndReturnsItsValue) {
    CONNECT(question, twice, (int), Qt::BlockingQueuedConnection);
    separate();
    EXPECT_EQ(sender.question(4), 8);
    EXPECT_EQ(receiver.calledIn, thread.get());
    EXPECT_EQ(receiver.calledBy, &sender);
}

TEST_P(BothSyntaxes, ABlockingCallCopiesNothingSoAnyTypeWillDo) {
    CONNECT(stranger, onStranger, (Stranger), Qt::BlockingQueuedConnection);
    CONNECT(fill, onFill, (int &), Qt::BlockingQueuedConnection);
    separate();
    int target = 0;
    emit sender.stranger({6});
    emit sender.fill(target);
    EXPECT_EQ(receiver.log, Log{"6"});
    EXPECT_EQ(target, 42);
}

TEST_P(BothSyntaxes, ABlockingCallThatIsDiscardedReleasesTheEmitter) {
    CONNECT(question, twice, (int), Qt::BlockingQueuedConnection);
    std::atomic<bool> returned{false};
    std::thread emitter([&] {
        EXPECT_EQ(sender.question(4), 0);
        returned = true;
    });
    while (!returned) {
        QCoreApplication::removePostedEvents(&receiver);
        std::this_thread::yield();
    }
    emitter.join();
    EXPECT_EQ(receiver.log, Log{});
}

using QueuedCalls = TwoStations;

TEST_F(QueuedCalls, TheTypesHaveQtsNumbers) {
    EXPECT_EQ((Numbers{Qt::AutoConnection, Qt::DirectConnection, Qt::QueuedConnection,
                       Qt::BlockingQueuedConnection, Qt::UniqueConnection}),
              (Numbers{0, 1, 2, 3, 0x80}));
}

TEST_F(QueuedCalls, AStringConnectRefusesAnUnregisteredTypeEvenIfTheSlotIgnoresIt) {
    EXPECT_FALSE(QObject::connect(&sender, SIGNAL(stranger(Stranger)), &receiver,
                                                  SLOT(onNothing()), Qt::QueuedConnection));
    EXPECT_TRUE(warnedOnce(cannotQueueStranger));
}

TEST_F(QueuedCalls, AStringConnectRefusesAMutableReference) {
    EXPECT_FALSE(QObject::connect(&sender, SIGNAL(fill(int &)), &receiver,
                                                  SLOT(onFill(int &)), Qt::QueuedConnection));
    EXPECT_TRUE(warnedOnce("QObject::connect: Cannot queue arguments of type 'int&'"));
}

TEST_F(QueuedCalls, APointerConnectNoticesAnUnregisteredTypeOnlyAtTheEmit) {
    EXPECT_TRUE(QObject::connect(&sender, &Station::stranger, &receiver, &Station::onStranger,
                                 Qt::QueuedConnection));
    EXPECT_EQ(messages.warnings(), Log{});
    emit sender.stranger({1});
    deliver();
    EXPECT_TRUE(warnedOnce(cannotQueueStranger));
    EXPECT_EQ(receiver.log, Log{});
}

TEST_F(QueuedCalls, AConnectionByMetaMethodCanBeQueued) {
    const QMetaObject &meta = Station::staticMetaObject;
    const QMetaMethod slot = meta.method(meta.indexOfSlot("onNothing()"));
    EXPECT_TRUE(QObject::connect(&sender, QMetaMethod::fromSignal(&Station::number), &receiver,
                                 slot, Qt::QueuedConnection));
    EXPECT_FALSE(QObject::connect(&sender, QMetaMethod::fromSignal(&Station::stranger), &receiver,
                                  slot, Qt::QueuedConnection));
    EXPECT_TRUE(warnedOnce(cannotQueueStranger));
    emit sender.number(1);
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    EXPECT_EQ(receiver.log, Log{"nothing"});
}

TEST_F(QueuedCalls, TheyAreEventsInTheSameQueueAsAnyOther) {
    Probe probe;
    probe.onEvent = [&](QEvent *event) { log.push_back(std::to_string(event->type())); };
    QObject::connect(
        &sender, &Station::number, &probe, [&] { log.push_back("slot"); }, Qt::QueuedConnection);
    post(&probe, 1);
    emit sender.number(0);
    post(&probe, 2);
    deliver();
    EXPECT_EQ(log, (Log{"1001", "43", "slot", "1002"}));
}

TEST_F(QueuedCalls, AFunctorRunsInItsContextsThreadAndWithoutOneInTheEmitters) {
    QThread *withContext = nullptr;
    QThread *without = nullptr;
    sender.moveToThread(thread.get());
    separate();
    QObject::connect(&sender, &Station::number, &receiver,
                     [&] { withContext = QThread::currentThread(); });
    QObject::connect(&sender, &Station::number, [&] { without = QThread::currentThread(); });
    emit sender.number(1);
    thread.drain();
    EXPECT_EQ(withContext, thread.get());
    EXPECT_EQ(without, qApp->thread());
}

TEST_F(QueuedCalls, AFunctorLivesUntilItsLastQueuedCallIsDone) {
    auto token = std::make_shared<int>(0);
    const std::weak_ptr<int> watch = token;
    QObject::connect(
        &sender, &Station::number, &receiver,
        [this, token = std::move(token)] { log.push_back(std::to_string(*token)); },
        Qt::QueuedConnection);
    emit sender.number(1);
    sender.disconnect();
    EXPECT_FALSE(watch.expired());
    deliver();
    EXPECT_EQ(log, Log{"0"});
    EXPECT_TRUE(watch.expired());
}

TEST_F(QueuedCalls, AFunctorsDestructorMayConnectAndPost) {
    std::shared_ptr<void> token(nullptr, [&](void *) {
        QObject::connect(&sender, &Station::number, &receiver, &Station::onNumber);
        later(&receiver, [&] { emit sender.number(2); });
    });
    QObject::connect(
        &sender, &Station::number, &receiver, [token = std::move(token)] {}, Qt::QueuedConnection);
    emit sender.number(1);
    sender.disconnect();
    QCoreApplication::removePostedEvents(&receiver);
    deliver();
    EXPECT_EQ(receiver.log, Log{"2"});
}

TEST_F(QueuedCalls, ASlotSeesWhichSignalCalledAndMayDeleteItsObject) {
    auto *mortal = new Station;
    Numbers indices;
    const auto slot = [&] {
        indices.push_back(mortal->senderSignalIndex());
        delete mortal;
    };
    QObject::connect(&sender, &Station::text, mortal, slot, Qt::QueuedConnection);
    emit sender.text("first", 0);
    emit sender.text("second", 0);
    deliver();
    EXPECT_EQ(indices, Numbers{QMetaMethod::fromSignal(&Station::text).methodIndex()});
}

TEST_F(QueuedCalls, DestroyedCanBeQueuedAndCarriesAnAddressOnly) {
    auto *mortal = new QObject;
    const void *expected = mortal;
    const void *seen = nullptr;
    QObject::connect(
        mortal, &QObject::destroyed, &receiver, [&](QObject *dead) { seen = dead; },
        Qt::QueuedConnection);
    delete mortal;
    deliver();
    EXPECT_EQ(seen, expected);
}

TEST_F(QueuedCalls, ASignalWithAPrivateTagCanBeQueued) {
    QObject::connect(
        &sender, &QObject::objectNameChanged, &receiver,
        [&](const QString &name) { log.push_back(name.toStdString()); }, Qt::QueuedConnection);
    sender.setObjectName("first");
    sender.setObjectName("second");
    deliver();
    EXPECT_EQ(log, (Log{"first", "second"}));
}

using InvokeWithType = TwoStations;

TEST_F(InvokeWithType, AutoIsDirectHereAndQueuedElsewhere) {
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, "onNumber", Q_ARG(int, 1)));
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, [&] { receiver.onNumber(2); }));
    EXPECT_EQ(receiver.log, (Log{"1", "2"}));
    separate();
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, "onNumber", Q_ARG(int, 3)));
    thread.drain();
    EXPECT_EQ(std::exchange(receiver.calledIn, nullptr), thread.get());
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, &Station::onNothing));
    thread.drain();
    EXPECT_EQ(receiver.calledIn, thread.get());
}

TEST_F(InvokeWithType, DirectIgnoresTheObjectsThread) {
    separate();
    int result = 0;
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, "twice", Qt::DirectConnection,
                                          Q_RETURN_ARG(int, result), Q_ARG(int, 2)));
    EXPECT_EQ(result, 4);
    EXPECT_EQ(receiver.calledIn, qApp->thread());
    EXPECT_TRUE(
        QMetaObject::invokeMethod(&receiver, &Station::seven, Qt::DirectConnection, &result));
    EXPECT_EQ(result, 7);
}

TEST_F(InvokeWithType, QueuedCopiesTheArgumentsAndHasNoSender) {
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, "onText", Qt::QueuedConnection,
                                          Q_ARG(QString, "temporary"), Q_ARG(double, 3.0)));
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    EXPECT_EQ(receiver.log, Log{"temporary 3"});
    EXPECT_EQ(receiver.calledBy, nullptr);
}

TEST_F(InvokeWithType, AMetaMethodTakesATypeAndMayBeASignal) {
    QObject::connect(&sender, &Station::number, &receiver, &Station::onNumber);
    const QMetaMethod signal = QMetaMethod::fromSignal(&Station::number);
    EXPECT_TRUE(signal.invoke(&sender, Qt::QueuedConnection, Q_ARG(int, 5)));
    EXPECT_EQ(receiver.log, Log{});
    deliver();
    EXPECT_EQ(receiver.log, Log{"5"});
}

TEST_F(InvokeWithType, QueuedRefusesAnUnregisteredType) {
    EXPECT_FALSE(QMetaObject::invokeMethod(&receiver, "onStranger", Qt::QueuedConnection,
                                           Q_ARG(Stranger, Stranger{})));
    EXPECT_TRUE(
        warnedOnce("QMetaMethod::invoke: Unable to handle unregistered datatype 'Stranger'"));
}

TEST_F(InvokeWithType, QueuedRefusesAReturnValue) {
    const std::string refusal =
        ": Unable to invoke methods with return values in queued connections";
    int result = 0;
    EXPECT_FALSE(QMetaObject::invokeMethod(&receiver, "seven", Qt::QueuedConnection,
                                           Q_RETURN_ARG(int, result)));
    EXPECT_TRUE(warnedOnce("QMetaMethod::invoke" + refusal));
    EXPECT_FALSE(
        QMetaObject::invokeMethod(&receiver, &Station::seven, Qt::QueuedConnection, &result));
    EXPECT_TRUE(warnedOnce("QMetaObject::invokeMethod" + refusal));
}

TEST_F(InvokeWithType, BlockingReturnsTheValue) {
    separate();
    int result = 0;
    EXPECT_TRUE(QMetaObject::invokeMethod(&receiver, "twice", Qt::BlockingQueuedConnection,
                                          Q_RETURN_ARG(int, result), Q_ARG(int, 21)));
    EXPECT_EQ(result, 42);
    QThread *ranIn = nullptr;
    EXPECT_TRUE(QMetaObject::invokeMethod(
        &receiver, [] { return QThread::currentThread(); }, Qt::BlockingQueuedConnection, &ranIn));
    EXPECT_EQ(ranIn, thread.get());
}

TEST_F(InvokeWithType, AFunctorMayReturnAValueWithoutAType) {
    QString result;
    EXPECT_TRUE(QMetaObject::invokeMethod(
        &receiver, [] { return QString("answer"); }, &result));
    EXPECT_EQ(result, "answer");
}

TEST_F(InvokeWithType, AQueuedFunctorMayBeMoveOnlyAndDiesWithItsContext) {
    auto context = std::make_unique<QObject>();
    const auto token = std::make_shared<int>();
    QMetaObject::invokeMethod(
        context.get(), [token, moveOnly = std::make_unique<int>()] { ++*token; },
        Qt::QueuedConnection);
    EXPECT_EQ(token.use_count(), 2);
    context.reset();
    deliver();
    EXPECT_EQ(token.use_count(), 1);
    EXPECT_EQ(*token, 0);
}

TEST_F(InvokeWithType, ANullContextIsRefused) {
    EXPECT_FALSE(QMetaObject::invokeMethod(
        static_cast<QObject *>(nullptr), [] {}, Qt::QueuedConnection));
}

} // namespace queued_test

#include "queued_test.moc"
