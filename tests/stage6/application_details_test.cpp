// The application's names and routines, and the lesser members of threads, loops and timers.
#include "application.h"

#include <QBasicTimer>
#include <QMetaProperty>
#include <QTimer>

namespace application_details_test {
using namespace application;
using App = QCoreApplication;

Log membersOf(const QMetaObject &meta) {
    Log members;
    for (int index = meta.methodOffset(); index < meta.methodCount(); ++index)
        members.emplace_back(meta.method(index).methodSignature().constData());
    for (int index = meta.propertyOffset(); index < meta.propertyCount(); ++index)
        members.emplace_back(meta.property(index).name());
    return members;
}

TEST(MetaObjectsOfTheRuntime, ListWhatQtLists) {
    EXPECT_EQ(
        membersOf(QThread::staticMetaObject),
        (Log{"started()", "finished()", "start(Priority)", "start()", "terminate()", "quit()"}));
    EXPECT_EQ(membersOf(QTimer::staticMetaObject),
              (Log{"timeout()", "start(int)", "start()", "stop()", "singleShot", "interval",
                   "remainingTime", "timerType", "active"}));
    EXPECT_EQ(
        membersOf(App::staticMetaObject),
        (Log{"aboutToQuit()", "organizationNameChanged()", "organizationDomainChanged()",
             "applicationNameChanged()", "applicationVersionChanged()", "quit()", "applicationName",
             "applicationVersion", "organizationName", "organizationDomain", "quitLockEnabled"}));
}

using ApplicationDetails = ApplicationTest;

TEST_F(ApplicationDetails, TheNameIsTheProgramsUnlessSetAndAChangeIsAnnounced) {
    QObject::connect(qApp, &App::applicationNameChanged,
                     [this] { log.push_back(App::applicationName().toStdString()); });
    App::setApplicationName("test");
    App::setApplicationName("Clock");
    qApp->setProperty("applicationName", "Clock");
    EXPECT_EQ(qAppName(), "test");
    App::setApplicationName({});
    EXPECT_EQ(log, (Log{"Clock", "test"}));
}

TEST_F(ApplicationDetails, TheOtherNamesAreKeptApart) {
    QObject::connect(qApp, &App::organizationNameChanged, [this] { log.emplace_back("name"); });
    QObject::connect(qApp, &App::organizationDomainChanged, [this] { log.emplace_back("domain"); });
    QObject::connect(qApp, &App::applicationVersionChanged,
                     [this] { log.emplace_back("version"); });
    App::setOrganizationName("a");
    App::setOrganizationDomain("b");
    App::setApplicationVersion("c");
    EXPECT_EQ(App::organizationName() + App::organizationDomain() + App::applicationVersion(),
              "abc");
    EXPECT_EQ(log, (Log{"name", "domain", "version"}));
    App::setOrganizationName({});
    App::setOrganizationDomain({});
    App::setApplicationVersion({});
}

TEST_F(ApplicationDetails, ItKnowsItsProcess) {
    EXPECT_GT(App::applicationPid(), 0);
#ifdef __linux__ // elsewhere the path comes from the command line, which this test has made up
    EXPECT_TRUE(App::applicationDirPath().startsWith("/"));
    EXPECT_TRUE(App::applicationFilePath().startsWith(App::applicationDirPath() + "/"));
#endif
    App::setAttribute(Qt::AA_UseHighDpiPixmaps);
    EXPECT_TRUE(App::testAttribute(Qt::AA_UseHighDpiPixmaps));
    App::setAttribute(Qt::AA_UseHighDpiPixmaps, false);
    EXPECT_FALSE(App::testAttribute(Qt::AA_UseHighDpiPixmaps));
}

Numbers routinesRun;

template <int Number>
void routine() {
    routinesRun.push_back(qApp ? Number : -Number);
}

TEST(ApplicationRoutines, PostRoutinesRunOnceNewestFirstWhileThereIsAnApplication) {
    routinesRun.clear();
    {
        const Application app;
        EXPECT_FALSE(App::startingUp() || App::closingDown());
        qAddPostRoutine(routine<1>);
        qAddPostRoutine(routine<2>);
        qAddPostRoutine(routine<3>);
        qRemovePostRoutine(routine<2>);
    }
    EXPECT_TRUE(App::startingUp() && App::closingDown());
    { const Application second; }
    EXPECT_EQ(routinesRun, (Numbers{3, 1}));
}

int startUps = 0;

void countStartUp() {
    ++startUps;
}

Q_COREAPP_STARTUP_FUNCTION(countStartUp)

TEST(ApplicationRoutines, AStartUpFunctionRunsForEachApplication) {
    startUps = 0;
    { const Application first; }
    { const Application second; }
    EXPECT_EQ(startUps, 2);
}

TEST_F(ApplicationDetails, ProcessingWithATimeLimitGoesOnUntilIdleOrLate) {
    int left = 3;
    const Action again = [&] {
        if (--left != 0)
            later(again);
    };
    later(again);
    App::processEvents(QEventLoop::WaitForMoreEvents, 600'000);
    EXPECT_EQ(left, 0);

    later(again); // this time it never reaches zero
    QEventLoop().processEvents(QEventLoop::AllEvents, 2);
    EXPECT_LT(left, 0);
}

TEST_F(ApplicationDetails, AThreadHasAPriorityWhileItRuns) {
    QThread thread;
    thread.setPriority(QThread::LowPriority);
    EXPECT_TRUE(warnedOnce("QThread::setPriority: Cannot set priority, thread is not running"));
    thread.start(QThread::HighPriority);
    EXPECT_EQ(thread.priority(), QThread::HighPriority);
    thread.setPriority(QThread::LowPriority);
    thread.setPriority(QThread::InheritPriority);
    EXPECT_TRUE(warnedOnce("QThread::setPriority: Argument cannot be InheritPriority"));
    EXPECT_EQ(thread.priority(), QThread::LowPriority);
    EXPECT_FALSE(thread.wait(QDeadlineTimer(1)));
    thread.quit();
    EXPECT_TRUE(thread.wait(QDeadlineTimer(QDeadlineTimer::Forever)));
    EXPECT_EQ(thread.priority(), QThread::InheritPriority);
}

TEST_F(ApplicationDetails, ABasicTimerFiresUntilItIsStopped) {
    Probe probe;
    QBasicTimer timer;
    Numbers ids;
    probe.onEvent = [&](QEvent *event) {
        ids.push_back(static_cast<QTimerEvent *>(event)->timerId());
        timer.stop();
    };
    timer.start(-1, &probe);
    EXPECT_TRUE(warnedOnce("QBasicTimer::start: Timers cannot have negative timeouts"));
    QBasicTimer().start(0, &probe); // ends with the temporary
    timer.start(0, &probe);
    timer.start(0, &probe);
    const int id = timer.timerId();
    while (timer.isActive())
        App::processEvents();
    spinLoop();
    EXPECT_EQ(ids, Numbers{id});
}

TEST_F(ApplicationDetails, ABasicTimerMayOutliveItsObjectButNotBeStoppedFromAfar) {
    QBasicTimer timer;
    {
        QObject object;
        timer.start(600'000, &object);
        LoopThread().run([&] { timer.stop(); });
        EXPECT_TRUE(warnedOnce("QBasicTimer::stop: Failed."));
        EXPECT_TRUE(timer.isActive());
    }
    timer.stop();
    EXPECT_FALSE(timer.isActive());
}

TEST_F(ApplicationDetails, ATimersTypeIsAProperty) {
    QTimer timer;
    EXPECT_TRUE(timer.setProperty("timerType", "PreciseTimer"));
    EXPECT_EQ(timer.timerType(), Qt::PreciseTimer);
    EXPECT_EQ(timer.remainingTimeAsDuration().count(), -1);
}

} // namespace application_details_test
