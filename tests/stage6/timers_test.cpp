// startTimer(), killTimer() and QTimer. A test may wait for a timer, but never races one.
#include "application.h"

#include <QTimer>
#include <QTimerEvent>

#include <chrono>
#include <memory>
#include <set>
#include <thread>

namespace timers_test {
using namespace application;
using namespace std::chrono_literals;

/// An interval that no test outlasts.
constexpr int never = 3600 * 1000;

class Ticker : public QObject {
    Q_OBJECT

public:
    Numbers ids;
    std::function<void(int)> onTick;
    int slotCalls = 0;

public slots:
    void count() { ++slotCalls; }

protected:
    void timerEvent(QTimerEvent *event) override {
        ids.push_back(event->timerId());
        if (const auto reaction = onTick) // A copy, as it may delete this object.
            reaction(event->timerId());
    }
};

void waitUntil(const std::function<bool()> &done) {
    for (; !done(); QThread::yieldCurrentThread())
        QCoreApplication::processEvents();
}

void processRounds(int rounds) {
    for (int round = 0; round < rounds; ++round)
        QCoreApplication::processEvents();
}

class ObjectTimers : public ApplicationTest {
protected:
    Ticker ticker;
};

TEST_F(ObjectTimers, IdsArePositiveAndUniqueAcrossObjects) {
    QObject other;
    const std::set<int> ids{ticker.startTimer(never), ticker.startTimer(1h), other.startTimer(0)};
    EXPECT_EQ(ids.size(), 3U);
    EXPECT_GT(*ids.begin(), 0);
}

TEST_F(ObjectTimers, ATimerRepeatsAndAPreciseOneIsNeverEarly) {
    const auto start = std::chrono::steady_clock::now();
    const int id = ticker.startTimer(2, Qt::PreciseTimer);
    ticker.startTimer(never);
    waitUntil([&] { return ticker.ids.size() >= 3; });
    EXPECT_GE(std::chrono::steady_clock::now() - start, 6ms);
    EXPECT_EQ(ticker.ids, (Numbers{id, id, id}));
}

TEST_F(ObjectTimers, TheEarlierDeadlineFiresFirst) {
    ticker.onTick = [&](int id) { ticker.killTimer(id); };
    const int sooner = ticker.startTimer(1, Qt::PreciseTimer);
    const int afterwards = ticker.startTimer(3, Qt::PreciseTimer);
    waitUntil([&] { return ticker.ids.size() == 2; });
    EXPECT_EQ(ticker.ids, (Numbers{sooner, afterwards}));
}

TEST_F(ObjectTimers, MissedTicksAreNotMadeUpInOnePass) {
    ticker.startTimer(1, Qt::PreciseTimer);
    QThread::msleep(5);
    QCoreApplication::processEvents();
    EXPECT_EQ(ticker.ids.size(), 1U);
}

TEST_F(ObjectTimers, ZeroTimersFireOncePerPassInTheOrderTheyWereStarted) {
    const int first = ticker.startTimer(0);
    const int second = ticker.startTimer(0);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(ticker.ids, Numbers{});
    processRounds(2);
    EXPECT_EQ(ticker.ids, (Numbers{first, second, first, second}));
}

TEST_F(ObjectTimers, AZeroTimerAndARepostingHandlerStarveNeitherEachOtherNorASlowTimer) {
    Probe probe;
    probe.onEvent = [&](QEvent *) { post(&probe, 0); };
    post(&probe, 0);
    ticker.startTimer(0);
    Ticker slow;
    slow.startTimer(2);
    waitUntil([&] { return !slow.ids.empty() && ticker.ids.size() > 2; });
    EXPECT_GT(probe.numbers.size(), 1U);
}

TEST_F(ObjectTimers, AHandlerIsNotReenteredByItsOwnTimer) {
    Ticker other;
    ticker.onTick = [&](int) {
        other.startTimer(1);
        waitUntil([&] { return !other.ids.empty(); });
        EXPECT_EQ(ticker.ids.size(), 1U);
    };
    ticker.startTimer(0);
    QCoreApplication::processEvents();
    ticker.onTick = nullptr;
    waitUntil([&] { return ticker.ids.size() >= 2; });
}

TEST_F(ObjectTimers, AHandlerMayKillItsOwnTimerAndOneThatIsDue) {
    const int first = ticker.startTimer(0);
    const int second = ticker.startTimer(0);
    ticker.onTick = [&](int) {
        ticker.killTimer(first);
        ticker.killTimer(second);
    };
    processRounds(3);
    EXPECT_EQ(ticker.ids, Numbers{first});
}

TEST_F(ObjectTimers, ATimerStartedInPlaceOfADueOneDoesNotInheritItsTick) {
    const int first = ticker.startTimer(0);
    const int second = ticker.startTimer(0);
    ticker.onTick = [&](int) {
        ticker.killTimer(second);
        ticker.killTimer(first);
        ticker.startTimer(never);
        ticker.startTimer(never);
    };
    processRounds(3);
    EXPECT_EQ(ticker.ids, Numbers{first});
}

TEST_F(ObjectTimers, AHandlerMayDeleteItsObjectWhichStopsAllItsTimers) {
    auto *mortal = new Ticker;
    int ticks = 0;
    mortal->onTick = [&](int) {
        ++ticks;
        delete mortal;
    };
    mortal->startTimer(0);
    mortal->startTimer(0);
    processRounds(3);
    EXPECT_EQ(ticks, 1);
}

TEST_F(ObjectTimers, ANegativeIntervalIsRefused) {
    EXPECT_EQ(ticker.startTimer(-1), 0);
    EXPECT_TRUE(warnedOnce("QObject::startTimer: Timers cannot have negative intervals"));
}

TEST_F(ObjectTimers, AnObjectCanKillOnlyItsOwnTimers) {
    const int id = ticker.startTimer(0);
    QObject other;
    other.killTimer(0);
    other.killTimer(id);
    EXPECT_TRUE(warnedOnce("QObject::killTimer(): Error: timer id " + std::to_string(id)
                           + " is not valid for object"));
    QCoreApplication::processEvents();
    EXPECT_EQ(ticker.ids, Numbers{id});
}

TEST_F(ObjectTimers, AnotherThreadCanNeitherStartNorKillThem) {
    const int id = ticker.startTimer(0);
    LoopThread thread;
    thread.run([&] { EXPECT_EQ(ticker.startTimer(0), 0); });
    EXPECT_TRUE(warnedOnce("QObject::startTimer: Timers cannot be started from another thread"));
    thread.run([&] { ticker.killTimer(id); });
    EXPECT_TRUE(warnedOnce("QObject::killTimer: Timers cannot be stopped from another thread"));
    QCoreApplication::processEvents();
    EXPECT_EQ(ticker.ids, Numbers{id});
}

TEST_F(ObjectTimers, DestroyingTheirObjectInAnotherThreadWarns) {
    ActionThread thread;
    std::unique_ptr<QObject> object;
    thread.action = [&] {
        object = std::make_unique<QObject>();
        object->startTimer(never);
    };
    thread.startAndWait();
    object.reset();
    EXPECT_TRUE(warnedOnce("QObject::~QObject: Timers cannot be stopped from another thread"));
}

TEST_F(ObjectTimers, AForeignThreadWithoutALoopHasNone) {
    std::thread([] { EXPECT_EQ(QObject().startTimer(1), 0); }).join();
    EXPECT_TRUE(warnedOnce(
        "QObject::startTimer: Timers can only be used with threads started with QThread"));
}

TEST_F(ObjectTimers, TheyMoveWithTheirObjectAndKeepTheirIds) {
    LoopThread thread;
    Gate fired;
    auto *root = new QObject;
    auto *child = new Ticker;
    child->setParent(root);
    const int id = child->startTimer(1);
    child->onTick = [&](int firedId) {
        EXPECT_EQ(firedId, id);
        EXPECT_EQ(QThread::currentThread(), thread.get());
        child->killTimer(id);
        fired.open();
    };
    thread.adopt(root);
    fired.wait();
    thread.stop();
}

TEST_F(ObjectTimers, TheyMoveToAThreadThatStartsLater) {
    QThread thread;
    ticker.startTimer(0);
    ticker.onTick = [&](int id) {
        ticker.killTimer(id);
        thread.quit();
    };
    ticker.moveToThread(&thread);
    processRounds(2);
    EXPECT_EQ(ticker.ids.size(), 0U);
    thread.start();
    thread.wait();
    EXPECT_EQ(ticker.ids.size(), 1U);
}

TEST_F(ObjectTimers, AHandlerMayMoveItsObjectAway) {
    QThread thread;
    ticker.startTimer(0);
    ticker.onTick = [&](int id) {
        if (QThread::currentThread() != &thread)
            return ticker.moveToThread(&thread);
        ticker.killTimer(id);
        thread.quit();
    };
    processRounds(3);
    thread.start();
    thread.wait();
    EXPECT_EQ(ticker.ids.size(), 2U);
}

class TimerClass : public ApplicationTest {
protected:
    TimerClass() {
        QObject::connect(&timer, &QTimer::timeout, [this] { ++timeouts; });
    }

    QTimer timer;
    int timeouts = 0;
};

TEST_F(TimerClass, ANewTimerIsIdle) {
    EXPECT_FALSE(timer.isActive());
    EXPECT_FALSE(timer.isSingleShot());
    EXPECT_EQ(timer.interval(), 0);
    EXPECT_EQ(timer.timerId(), -1);
    EXPECT_EQ(timer.remainingTime(), -1);
    EXPECT_EQ(timer.timerType(), Qt::CoarseTimer);
}

TEST_F(TimerClass, CallOnTimeoutConnectsWithOrWithoutAContext) {
    int plainCalls = 0;
    int contextCalls = 0;
    timer.callOnTimeout([&] { ++plainCalls; });
    timer.start();
    {
        const QObject context;
        timer.callOnTimeout(&context, [&] { ++contextCalls; });
        processRounds(1);
    }
    processRounds(1);
    EXPECT_EQ(plainCalls, 2);
    EXPECT_EQ(contextCalls, 1);
}

TEST_F(TimerClass, ItRepeatsUntilStopped) {
    timer.start();
    EXPECT_TRUE(timer.isActive());
    EXPECT_GT(timer.timerId(), 0);
    processRounds(3);
    timer.stop();
    timer.stop();
    processRounds(3);
    EXPECT_EQ(timeouts, 3);
    EXPECT_EQ(timer.timerId(), -1);
}

TEST_F(TimerClass, ASingleShotIsAlreadyStoppedInItsSlotAndMayBeRestartedThere) {
    timer.setSingleShot(true);
    QObject::connect(&timer, &QTimer::timeout, [&] {
        EXPECT_FALSE(timer.isActive());
        if (timeouts < 2)
            timer.start();
    });
    timer.start(0);
    processRounds(5);
    EXPECT_EQ(timeouts, 2);
}

class TickCounter : public QObject {
public:
    bool eventFilter(QObject *, QEvent *event) override {
        ticks += event->type() == QEvent::Timer;
        return false;
    }
    int ticks = 0;
};

TEST_F(TimerClass, StartingAgainReplacesTheOldDeadline) {
    TickCounter counter;
    timer.installEventFilter(&counter);
    timer.setTimerType(Qt::PreciseTimer);
    timer.start(0);
    timer.start(1h);
    processRounds(2);
    EXPECT_EQ(counter.ticks, 0);
    EXPECT_EQ(timer.interval(), never);
    EXPECT_GT(timer.remainingTime(), never / 2);
    EXPECT_LE(timer.remainingTime(), never);
}

TEST_F(TimerClass, SetIntervalRestartsOnlyARunningTimer) {
    timer.setInterval(never);
    EXPECT_FALSE(timer.isActive());
    timer.start();
    timer.setInterval(0ms);
    EXPECT_EQ(timer.remainingTime(), 0);
    processRounds(1);
    EXPECT_EQ(timeouts, 1);
}

TEST_F(TimerClass, ItCanBeDrivenThroughTheMetaObject) {
    EXPECT_TRUE(timer.setProperty("singleShot", true));
    EXPECT_TRUE(QMetaObject::invokeMethod(&timer, "start", Q_ARG(int, 1)));
    EXPECT_EQ(timer.property("interval").toInt(), 1);
    EXPECT_TRUE(timer.property("active").toBool());
    waitUntil([&] { return timeouts > 0; });
    EXPECT_FALSE(timer.property("active").toBool());
}

TEST_F(TimerClass, ItIgnoresOtherTimersOfTheSameObject) {
    timer.start(never);
    timer.QObject::startTimer(0);
    processRounds(2);
    EXPECT_EQ(timeouts, 0);
}

TEST_F(TimerClass, ItsSlotMayDeleteIt) {
    const QPointer<QTimer> mortal = new QTimer;
    QObject::connect(mortal, &QTimer::timeout, [&] { delete mortal.data(); });
    mortal->start();
    processRounds(2);
    EXPECT_TRUE(mortal.isNull());
}

/// Has one timer that is its child, and one that is only a member.
class Poller : public QObject {
public:
    QTimer child{this};
    QTimer orphan;
};

TEST_F(TimerClass, AMemberWithoutAParentIsLeftBehindByMoveToThread) {
    LoopThread thread;
    Poller poller;
    poller.moveToThread(thread.get());
    EXPECT_EQ(poller.orphan.thread(), qApp->thread());
    thread.run([&] {
        poller.child.start(never);
        EXPECT_EQ(messages.warnings(), Log{});
        poller.orphan.start(never);
        poller.moveToThread(qApp->thread());
    });
    EXPECT_TRUE(warnedOnce("QObject::startTimer: Timers cannot be started from another thread"));
    QCoreApplication::processEvents();
    EXPECT_GT(poller.child.remainingTime(), 0);
}

int freeFunctionCalls = 0;
void freeFunction() {
    ++freeFunctionCalls;
}

/// Runs once with no delay, which Qt turns into a queued call, and once with a real timer.
class SingleShot : public ApplicationTest, public testing::WithParamInterface<int> {
protected:
    /// Waits for a shot that is due well after those of the test, and then a little more.
    void outwait() {
        bool done = false;
        QTimer::singleShot(delay + 5, Qt::PreciseTimer, [&] { done = true; });
        waitUntil([&] { return done; });
        processRounds(2);
    }

    const int delay = GetParam();
    Ticker ticker;
};

INSTANTIATE_TEST_SUITE_P(Delay, SingleShot, testing::Values(0, 1),
                         testing::PrintToStringParamName());

TEST_P(SingleShot, EveryFormFiresOnceAndNeverAtOnce) {
    const std::chrono::milliseconds duration(delay);
    const Action count = [&] { ticker.count(); };
    freeFunctionCalls = 0;
    QTimer::singleShot(delay, &ticker, SLOT(count()));
    QTimer::singleShot(delay, &ticker, &Ticker::count);
    QTimer::singleShot(delay, &ticker, count);
    QTimer::singleShot(delay, count);
    QTimer::singleShot(delay, Qt::PreciseTimer, &ticker, SLOT(count()));
    QTimer::singleShot(delay, Qt::PreciseTimer, &ticker, &Ticker::count);
    QTimer::singleShot(delay, Qt::PreciseTimer, &ticker, count);
    QTimer::singleShot(delay, Qt::PreciseTimer, count);
    QTimer::singleShot(duration, &ticker, SLOT(count()));
    QTimer::singleShot(duration, &ticker, &Ticker::count);
    QTimer::singleShot(duration, &ticker, count);
    QTimer::singleShot(duration, count);
    QTimer::singleShot(delay, freeFunction);
    EXPECT_EQ(ticker.slotCalls, 0);
    outwait();
    EXPECT_EQ(ticker.slotCalls, 12);
    EXPECT_EQ(freeFunctionCalls, 1);
}

TEST_P(SingleShot, ItIsCancelledByTheDeathOfItsContext) {
    auto context = std::make_unique<Ticker>();
    const auto calls = std::make_shared<int>(0);
    QTimer::singleShot(delay, context.get(), [calls] { ++*calls; });
    QTimer::singleShot(delay, context.get(), SLOT(count()));
    context.reset();
    outwait();
    EXPECT_EQ(*calls, 0);
    EXPECT_EQ(calls.use_count(), 1);
}

TEST_P(SingleShot, ItRunsInItsContextsThread) {
    LoopThread thread;
    Gate fired;
    QTimer::singleShot(delay, thread.adopt(new QObject), [&] {
        EXPECT_EQ(QThread::currentThread(), thread.get());
        fired.open();
    });
    fired.wait();
    thread.stop();
}

TEST_P(SingleShot, WithoutAContextItRunsInTheCallingThread) {
    LoopThread thread;
    Gate fired;
    thread.run([&] {
        QTimer::singleShot(delay, [&] {
            EXPECT_EQ(QThread::currentThread(), thread.get());
            fired.open();
        });
    });
    fired.wait();
    thread.stop();
}

TEST_P(SingleShot, ItsSlotMayRunALoopWithoutFiringAgain) {
    QTimer::singleShot(delay, [&] {
        ticker.count();
        outwait();
    });
    waitUntil([&] { return ticker.slotCalls > 0; });
    EXPECT_EQ(ticker.slotCalls, 1);
}

TEST_P(SingleShot, AnUnknownSlotIsReported) {
    QTimer::singleShot(delay, &ticker, SLOT(missing()));
    EXPECT_TRUE(messages.warned("timers_test::Ticker::missing()"));
    messages.clear();
    outwait();
}

using SingleShotMistakes = ObjectTimers;

TEST_F(SingleShotMistakes, ANegativeDelayIsRefused) {
    QTimer::singleShot(-1, &ticker, SLOT(count()));
    EXPECT_TRUE(warnedOnce("QTimer::singleShot: Timers cannot have negative timeouts"));
}

TEST_F(SingleShotMistakes, AMemberWithoutTheSlotMacroIsRefused) {
    QTimer::singleShot(0, &ticker, "count");
    EXPECT_TRUE(warnedOnce("QTimer::singleShot: Invalid slot specification"));
}

using PendingSingleShot = QuietTest;

TEST_F(PendingSingleShot, ItIsFreedWithTheApplication) {
    const auto token = std::make_shared<int>();
    {
        Application app;
        QTimer::singleShot(never, [token] {});
        EXPECT_EQ(token.use_count(), 2);
    }
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(PendingSingleShot, ItIsFreedWithItsThread) {
    Application app;
    const auto token = std::make_shared<int>();
    LoopThread().run([&] { QTimer::singleShot(never, [token] {}); });
    EXPECT_EQ(token.use_count(), 1);
}

} // namespace timers_test

#include "timers_test.moc"
