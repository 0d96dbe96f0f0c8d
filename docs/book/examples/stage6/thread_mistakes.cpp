// Mistakes with threads and queued calls, each followed by its cure. The argument chooses one.
#include <QCoreApplication>
#include <QMetaType>
#include <QObject>
#include <QThread>
#include <QTimer>

#include <cstdio>
#include <cstring>

struct Reading {
    int degrees;
};

class Probe : public QObject {
    Q_OBJECT

signals:
    void measured(Reading reading);
};

//! [poller]
class Poller : public QObject {
public:
    void start() {
        timer.start(1000);
        const bool isRunning = timer.timerId() > 0;
        std::puts(isRunning ? "the timer is running" : "the timer is not running");
        if (isRunning)
            timer.stop();
    }

    QTimer timer; // A member, but not a child.
};
//! [poller]

static void sayWhere(const char *what) {
    const bool isMain = QThread::currentThread() == QCoreApplication::instance()->thread();
    std::printf("%s runs in the %s thread\n", what, isMain ? "main" : "worker");
}

static void pollInAThread(bool isCured) {
    QThread worker;
    Poller poller;
    //! [poll]
    if (isCured)
        poller.timer.setParent(&poller);
    poller.moveToThread(&worker);
    QObject::connect(&worker, &QThread::started, &poller, &Poller::start);
    //! [poll]
    QObject::connect(&worker, &QThread::started, &worker, &QThread::quit, Qt::DirectConnection);
    worker.start();
    worker.wait();
}

static void timer() {
    pollInAThread(false);
    std::puts("With the timer as a child:");
    pollInAThread(true);
}

static void slot() {
    Probe probe;
    //! [slot]
    QThread worker;
    QObject resident;
    resident.moveToThread(&worker);
    QObject::connect(&probe, &Probe::measured, &worker, [] { sayWhere("the QThread's slot"); });
    QObject::connect(&probe, &Probe::measured, &resident, [&worker] {
        sayWhere("the moved object's slot");
        worker.quit();
    });
    //! [slot]
    qRegisterMetaType<Reading>("Reading");
    worker.start();
    emit probe.measured({21});
    worker.wait();
}

static void measureQueued() {
    //! [queue]
    Probe probe;
    const auto print = [](Reading reading) { std::printf("received %d\n", reading.degrees); };
    if (QObject::connect(&probe, &Probe::measured, &probe, print, Qt::QueuedConnection))
        std::puts("connected");
    emit probe.measured({21});
    QCoreApplication::processEvents();
    //! [queue]
}

static void type() {
    measureQueued();
    std::puts("After qRegisterMetaType<Reading>(\"Reading\"):");
    qRegisterMetaType<Reading>("Reading");
    measureQueued();
}

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const struct {
        const char *name;
        void (*run)();
    } mistakes[] = {{"timer", timer}, {"slot", slot}, {"type", type}};
    for (const auto &mistake : mistakes) {
        if (argc == 2 && std::strcmp(argv[1], mistake.name) == 0) {
            mistake.run();
            return 0;
        }
    }
    std::fputs("Name one mistake: timer, slot or type.\n", stderr);
    return 2;
}

#include "thread_mistakes.moc"
