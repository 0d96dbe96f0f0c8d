// The application object, event loops, and deleteLater() with its loop-level rules.
#include "application.h"

#include <thread>

namespace eventloop_test {
using namespace application;

using ApplicationLifetime = QuietTest;

TEST_F(ApplicationLifetime, InstanceIsSetOnlyWhileItLives) {
    EXPECT_EQ(QCoreApplication::instance(), nullptr);
    {
        Application app;
        EXPECT_EQ(QCoreApplication::instance(), &app.object);
        EXPECT_EQ(qApp, &app.object);
    }
    EXPECT_EQ(QCoreApplication::instance(), nullptr);
}

TEST_F(ApplicationLifetime, ExecNeedsAnApplication) {
    EXPECT_EQ(QCoreApplication::exec(), -1);
    EXPECT_TRUE(warnedOnce("QApplication::exec: Please instantiate the QApplication object first"));
}

TEST_F(ApplicationLifetime, QuitWithoutAnApplicationIsHarmless) {
    QCoreApplication::quit();
    Application app;
    later([] { QCoreApplication::exit(2); });
    EXPECT_EQ(QCoreApplication::exec(), 2);
}

TEST_F(ApplicationLifetime, ItsDestructionDropsThePostedEvents) {
    Probe probe;
    {
        Application first;
        post(&probe, 1);
    }
    Application second;
    post(&probe, 2);
    QCoreApplication::processEvents();
    EXPECT_EQ(probe.numbers, Numbers{2});
}

TEST_F(ApplicationLifetime, ASecondApplicationDoesNotInheritAQuit) {
    {
        Application first;
        QCoreApplication::quit();
    }
    Application second;
    insideLoop([&] { log.push_back("ran"); });
    EXPECT_EQ(log, Log{"ran"});
}

/// Sees every event before any filter does.
class NosyApplication : public QCoreApplication {
public:
    using QCoreApplication::QCoreApplication;

    bool notify(QObject *receiver, QEvent *event) override {
        if (event->type() >= QEvent::User)
            numbers.push_back(event->type() - QEvent::User);
        return event->type() != userType(2) && QCoreApplication::notify(receiver, event);
    }

    Numbers numbers;
};

TEST_F(ApplicationLifetime, NotifySeesSentAndPostedEventsAndMayWithholdThem) {
    int argc = 0;
    NosyApplication app(argc, nullptr);
    Probe probe;
    EXPECT_TRUE(send(&probe, 1));
    EXPECT_FALSE(send(&probe, 2));
    post(&probe, 3);
    QCoreApplication::processEvents();
    EXPECT_EQ(app.numbers, (Numbers{1, 2, 3}));
    EXPECT_EQ(probe.numbers, (Numbers{1, 3}));
}

using MainLoop = ApplicationTest;

TEST_F(MainLoop, NotifyWarnsOfANullReceiver) {
    QEvent event(QEvent::User);
    qApp->notify(nullptr, &event);
    EXPECT_TRUE(warnedOnce("QCoreApplication::notify: Unexpected null receiver"));
}

TEST_F(MainLoop, ExecReturnsTheExitCodeAndCanRunAgain) {
    later([] { QCoreApplication::exit(3); });
    EXPECT_EQ(QCoreApplication::exec(), 3);
    later([] { QCoreApplication::quit(); });
    EXPECT_EQ(QCoreApplication::exec(), 0);
}

TEST_F(MainLoop, QuitBeforeExecIsForgotten) {
    QCoreApplication::exit(3);
    later([] { QCoreApplication::exit(5); });
    EXPECT_EQ(QCoreApplication::exec(), 5);
}

TEST_F(MainLoop, AQueuedQuitBeforeExecIsNot) {
    EXPECT_TRUE(QMetaObject::invokeMethod(qApp, "quit", Qt::QueuedConnection));
    EXPECT_EQ(QCoreApplication::exec(), 0);
}

TEST_F(MainLoop, AQuitEventEndsARunningLoop) {
    later([] { QCoreApplication::postEvent(qApp, new QEvent(QEvent::Quit)); });
    EXPECT_EQ(QCoreApplication::exec(), 0);
}

TEST_F(MainLoop, AQuitEventPostedBeforeExecIsDiscarded) {
    QCoreApplication::postEvent(qApp, new QEvent(QEvent::Quit));
    later([] { later([] { QCoreApplication::exit(5); }); });
    EXPECT_EQ(QCoreApplication::exec(), 5);
}

TEST_F(MainLoop, QuitReturnsAndThePassIsFinished) {
    later([&] {
        QCoreApplication::quit();
        log.push_back("after quit");
        later([&] { log.push_back("next pass"); });
    });
    later([&] { log.push_back("same pass"); });
    QCoreApplication::exec();
    EXPECT_EQ(log, (Log{"after quit", "same pass"}));
}

TEST_F(MainLoop, AboutToQuitComesOnceAfterTheLoop) {
    QObject::connect(qApp, &QCoreApplication::aboutToQuit, [&] { log.push_back("about to quit"); });
    later([&] {
        QCoreApplication::quit();
        QCoreApplication::quit();
        log.push_back("slot ends");
    });
    QCoreApplication::exec();
    EXPECT_EQ(log, (Log{"slot ends", "about to quit"}));
}

TEST_F(MainLoop, ExecCannotBeNested) {
    later([] { QCoreApplication::exit(QCoreApplication::exec()); });
    EXPECT_EQ(QCoreApplication::exec(), -1);
    EXPECT_TRUE(warnedOnce("QCoreApplication::exec: The event loop is already running"));
}

TEST_F(MainLoop, ExecBelongsToTheMainThread) {
    std::thread([] { EXPECT_EQ(QCoreApplication::exec(), -1); }).join();
    EXPECT_TRUE(warnedOnce("QCoreApplication::exec: Must be called from the main thread"));
}

TEST_F(MainLoop, ExitEndsEveryNestedLoopAndRefusesNewOnes) {
    Numbers codes;
    later([&] {
        later([] { QCoreApplication::exit(9); });
        codes.push_back(QEventLoop().exec());
        codes.push_back(QEventLoop().exec());
    });
    codes.push_back(QCoreApplication::exec());
    EXPECT_EQ(codes, (Numbers{9, -1, 9}));
}

TEST_F(MainLoop, LocalLoopsWorkAgainOnceExecHasReturned) {
    later([] { QCoreApplication::quit(); });
    QCoreApplication::exec();
    insideLoop([&] { log.push_back("ran"); });
    EXPECT_EQ(log, Log{"ran"});
}

TEST_F(MainLoop, APostFromAnotherThreadWakesIt) {
    std::thread poster;
    later([&] { poster = std::thread([] { later([] { QCoreApplication::exit(4); }); }); });
    EXPECT_EQ(QCoreApplication::exec(), 4);
    poster.join();
}

TEST_F(MainLoop, ProcessEventsCanSleepUntilSomethingHappens) {
    Probe probe;
    bool fired = false;
    probe.onEvent = [&](QEvent *) { fired = true; };
    probe.startTimer(20, Qt::PreciseTimer);
    int calls = 0;
    while (!fired) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        ++calls;
    }
    EXPECT_LE(calls, 4); // A call may also end for a wake-up that was left over.
}

using LocalLoop = ApplicationTest;

TEST_F(LocalLoop, ItRunsUntilExitAndCanRunAgain) {
    QEventLoop loop;
    EXPECT_FALSE(loop.isRunning());
    for (int code : {7, 8}) {
        later([&] {
            EXPECT_TRUE(loop.isRunning());
            loop.exit(code);
            EXPECT_FALSE(loop.isRunning());
        });
        EXPECT_EQ(loop.exec(), code);
    }
}

TEST_F(LocalLoop, QuitBeforeExecIsForgotten) {
    QEventLoop loop;
    loop.exit(3);
    later([&] { loop.exit(4); });
    EXPECT_EQ(loop.exec(), 4);
}

TEST_F(LocalLoop, OneLoopCannotRunTwiceAtOnce) {
    QEventLoop loop;
    later([&] { loop.exit(loop.exec()); });
    EXPECT_EQ(loop.exec(), -1);
    EXPECT_TRUE(messages.warned("has already called exec()"));
    EXPECT_TRUE(warnedOnce("QEventLoop::exec: instance "));
}

TEST_F(LocalLoop, AnOuterLoopCannotEndBeforeTheInnerOne) {
    QEventLoop outer;
    later([&] {
        QEventLoop inner;
        later([&] {
            outer.exit(1);
            later([&] { inner.exit(2); });
        });
        log.push_back("inner " + std::to_string(inner.exec()));
    });
    log.push_back("outer " + std::to_string(outer.exec()));
    EXPECT_EQ(log, (Log{"inner 2", "outer 1"}));
}

TEST_F(LocalLoop, AnInnerLoopDeliversWhatTheOuterPassHadNotReached) {
    QEventLoop inner;
    later([&] {
        later([&] { inner.exit(2); });
        log.push_back("inner " + std::to_string(inner.exec()));
    });
    later([&] { log.push_back("waiting"); });
    QCoreApplication::processEvents();
    EXPECT_EQ(log, (Log{"waiting", "inner 2"}));
}

TEST_F(LocalLoop, ItCanProcessEventsWithoutRunning) {
    QEventLoop loop;
    Probe probe;
    post(&probe, 1);
    loop.processEvents();
    EXPECT_EQ(probe.numbers, Numbers{1});
}

class DeleteLater : public ApplicationTest {
protected:
    ~DeleteLater() override { delete object.data(); }

    static void flush() { QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); }
    bool alive() const { return !object.isNull(); }

    QPointer<Probe> object = new Probe;
};

TEST_F(DeleteLater, OutsideAnyLoopProcessEventsDoesNotDelete) {
    object->deleteLater();
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents(object);
    EXPECT_TRUE(alive());
}

TEST_F(DeleteLater, AskingForDeferredDeletesByTypeDoes) {
    object->deleteLater();
    QCoreApplication::processEvents();
    flush();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ARequestBeforeAnyLoopIsServedByTheFirstLoop) {
    object->deleteLater();
    QCoreApplication::processEvents();
    spinLoop();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ItHappensWhenControlReturnsToTheLoop) {
    later([&] {
        object->deleteLater();
        EXPECT_TRUE(alive());
    });
    spinLoop();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ProcessEventsInTheSameSlotDoesNotDelete) {
    insideLoop([&] {
        object->deleteLater();
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
    });
    EXPECT_TRUE(alive());
}

TEST_F(DeleteLater, ANestedLoopDoesNotDeleteButTheOuterOneThenDoes) {
    QEventLoop outer;
    QObject::connect(object, &QObject::destroyed, &outer, &QEventLoop::quit);
    later([&] {
        object->deleteLater();
        spinLoop();
        EXPECT_TRUE(alive());
    });
    outer.exec(); // Nothing else is posted, so this also shows that the loop does not doze off.
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, AskingByTypeDeletesEvenInTheSameSlot) {
    insideLoop([&] {
        object->deleteLater();
        flush();
        EXPECT_FALSE(alive()) << "it was asked for by name, and the depth equals the level";
    });
}

/// Calls deleteLater() as the loop destroys it, which is after sendEvent() has returned.
class PartingEvent : public QEvent {
public:
    explicit PartingEvent(QObject *doomed) : QEvent(QEvent::User), m_doomed(doomed) {}
    ~PartingEvent() override { m_doomed->deleteLater(); }

private:
    QObject *m_doomed;
};

TEST_F(DeleteLater, ARequestFromAnEventsDestructorIsServedByTheSameLoop) {
    QCoreApplication::postEvent(qApp, new PartingEvent(object));
    spinLoop();
    EXPECT_FALSE(alive()) << "in a loop but outside sendEvent() counts as inside one";
}

TEST_F(DeleteLater, AskingByTypeInANestedLoopSparesTheOuterLoopsObjects) {
    insideLoop([&] {
        object->deleteLater();
        insideLoop(flush);
    });
    EXPECT_TRUE(alive());
}

TEST_F(DeleteLater, ARequestMadeInANestedLoopIsServedByThatLoop) {
    insideLoop([&] {
        later([&] { object->deleteLater(); });
        spinLoop();
    });
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ARequestLeftBehindByANestedLoopIsServedFurtherOut) {
    insideLoop([&] {
        insideLoop([&] { object->deleteLater(); });
        EXPECT_TRUE(alive());
        QCoreApplication::sendPostedEvents();
    });
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ARequestFromAHandlerIsServedByTheNextProcessEvents) {
    later([&] { object->deleteLater(); });
    QCoreApplication::processEvents();
    EXPECT_TRUE(alive());
    QCoreApplication::processEvents();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ExecServesTheLastRequestsAfterAboutToQuit) {
    QObject::connect(qApp, &QCoreApplication::aboutToQuit, object, &QObject::deleteLater);
    later([] { QCoreApplication::quit(); });
    QCoreApplication::exec();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, AWaitingRequestDoesNotHoldUpLaterEvents) {
    object->deleteLater();
    post(object, 1);
    QCoreApplication::processEvents();
    ASSERT_TRUE(alive());
    EXPECT_EQ(object->numbers, Numbers{1});
}

TEST_F(DeleteLater, EarlierEventsArriveAndLaterOnesDoNot) {
    Numbers types;
    object->onEvent = [&](QEvent *event) { types.push_back(event->type()); };
    post(object, 1);
    object->deleteLater();
    object->deleteLater();
    post(object, 2);
    spinLoop();
    EXPECT_EQ(types, (Numbers{userType(1), QEvent::DeferredDelete}));
}

TEST_F(DeleteLater, DeletingByHandOrThroughTheParentCancelsIt) {
    int deaths = 0;
    auto *child = new QObject(object);
    QObject::connect(child, &QObject::destroyed, [&] { ++deaths; });
    object->deleteLater();
    child->deleteLater();
    delete object.data();
    flush();
    EXPECT_EQ(deaths, 1);
}

TEST_F(DeleteLater, RemovingTheEventCancelsItUntilItIsAskedAgain) {
    object->deleteLater();
    QCoreApplication::removePostedEvents(object, QEvent::DeferredDelete);
    flush();
    ASSERT_TRUE(alive());
    object->deleteLater();
    flush();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ADestructorMayAskForMore) {
    auto *first = new QObject;
    QObject::connect(first, &QObject::destroyed, object, &QObject::deleteLater);
    QObject::connect(first, &QObject::destroyed, [](QObject *dying) { dying->deleteLater(); });
    first->deleteLater();
    spinLoop();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, ItIsASlot) {
    EXPECT_TRUE(QMetaObject::invokeMethod(object, "deleteLater"));
    flush();
    EXPECT_FALSE(alive());
}

TEST_F(DeleteLater, TheObjectsOwnThreadDeletesIt) {
    LoopThread thread;
    auto *remote = new QObject;
    Gate deleted;
    QObject::connect(remote, &QObject::destroyed, [&] {
        EXPECT_EQ(QThread::currentThread(), thread.get());
        deleted.open();
    });
    remote->moveToThread(thread.get());
    insideLoop([&] { remote->deleteLater(); });
    deleted.wait();
    thread.stop();
}

TEST_F(DeleteLater, AThreadWithoutALoopDeletesWhenItFinishes) {
    ActionThread thread;
    object->moveToThread(&thread);
    thread.action = [&] { object->deleteLater(); };
    QObject::connect(&thread, &QThread::finished, [&] { EXPECT_TRUE(alive()); });
    thread.startAndWait();
    EXPECT_FALSE(alive());
}

} // namespace eventloop_test
