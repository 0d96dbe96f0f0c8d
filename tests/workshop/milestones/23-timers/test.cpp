#include "../10-connect/parts.h"
#include "../21-event-loop/posting.h"
#include "harness.h"

#include <QEventLoop>
#include <QTimer>

#include <chrono>
#include <ctime>
#include <functional>

namespace w23 {

constexpr int anHour = 3600 * 1000;

struct Ticker : QObject {
    void timerEvent(QTimerEvent *event) override {
        const auto copy = onTick; // It may delete this object.
        copy(event->timerId());
    }

    std::function<void(int)> onTick;
};

/// Runs a loop until a timer of that length fires, which is after every shorter one.
void runFor(int milliseconds) {
    QEventLoop loop;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, &loop, &QEventLoop::quit);
    timer.start(milliseconds);
    loop.exec();
}

TEST("a timer sends events with its id from the loop, until it is killed") {
    const Application app;
    Ticker ticker;
    const int idle = ticker.startTimer(anHour), id = ticker.startTimer(0);
    CHECK(idle != 0 && id != 0 && id != idle);
    ticker.onTick = [&](int fired) { note(fired == id ? "tick" : "wrong id"); };
    CHECK_EQ(notes(), "");
    CHECK_EQ(turn(), "tick");
    CHECK_EQ(turn(), "tick");
    ticker.killTimer(id);
    CHECK_EQ(turn(), "");
}

TEST("the loop wakes for the earliest timer, and not before its time") {
    const Application app;
    Ticker ticker;
    int ticks = 0;
    ticker.onTick = [&](int) {
        if (++ticks == 3)
            QCoreApplication::quit();
    };
    const auto start = std::chrono::steady_clock::now();
    ticker.startTimer(anHour);
    ticker.startTimer(5);
    QCoreApplication::exec();
    CHECK(std::chrono::steady_clock::now() - start >= std::chrono::milliseconds(12));
}

#ifndef _WIN32 // There, clock() counts the time that passes.
TEST("the loop sleeps while it waits, even with a deletion in the queue that must wait too") {
    const Application app;
    Servant servant;
    post(servant, [] {
        (new QObject)->deleteLater();
        const std::clock_t start = std::clock();
        runFor(100);
        CHECK(std::clock() - start < CLOCKS_PER_SEC / 50);
        QCoreApplication::quit();
    });
    QCoreApplication::exec();
}
#endif

TEST("the loop does not sleep while events are waiting") {
    const Application app;
    Servant servant;
    Ticker ticker;
    ticker.startTimer(anHour);
    post(servant, [&] { post(servant, [] { QCoreApplication::exit(1); }); });
    CHECK_EQ(QCoreApplication::exec(), 1);
}

TEST("a handler may delete its own object, and others whose timers are due") {
    const Application app;
    Ticker *tickers[] = {new Ticker, new Ticker};
    for (Ticker *ticker : tickers) {
        ticker->startTimer(0);
        ticker->onTick = [&](int) {
            note("tick");
            delete tickers[0];
            delete tickers[1];
        };
    }
    CHECK_EQ(turn(), "tick");
    CHECK_EQ(turn(), "");
}

TEST("a loop inside a timer's handler does not fire that timer again") {
    const Application app;
    Ticker ticker;
    ticker.onTick = [&](int) {
        note("tick");
        QCoreApplication::processEvents();
    };
    ticker.startTimer(0);
    CHECK_EQ(turn(), "tick");
    CHECK_EQ(turn(), "tick");
}

TEST("a QTimer emits timeout() from start() until stop()") {
    const Application app;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [] { note("timeout"); });
    CHECK(!timer.isActive());
    QMetaObject::invokeMethod(&timer, "start");
    CHECK(timer.isActive());
    CHECK_EQ(turn(), "timeout");
    CHECK_EQ(turn(), "timeout");
    QMetaObject::invokeMethod(&timer, "stop");
    CHECK(!timer.isActive());
    CHECK_EQ(turn(), "");
}

TEST("start() and setInterval() replace a running timer") {
    const Application app;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [] { note("timeout"); });
    timer.setInterval(0);
    CHECK(!timer.isActive());
    timer.start();
    timer.start(anHour);
    CHECK_EQ(timer.interval(), anHour);
    CHECK_EQ(turn(), "");
    timer.setInterval(0);
    CHECK_EQ(turn(), "timeout");
}

TEST("a single-shot timer has stopped by the time of its signal, so a slot can start it again") {
    const Application app;
    QTimer timer;
    timer.setSingleShot(true);
    int calls = 0;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        note(timer.isActive() ? "active" : "stopped");
        if (++calls < 2)
            timer.start();
    });
    timer.start(0);
    for (int i = 0; i < 4; ++i)
        QCoreApplication::processEvents();
    CHECK_EQ(notes(), "stopped, stopped");
}

TEST("singleShot() calls a lambda, a member function or a SLOT once") {
    const Application app;
    Lamp lamp;
    QTimer::singleShot(1, [] { note("lamp"); });
    QTimer::singleShot(1, &lamp, [] { note("lamp"); });
    QTimer::singleShot(1, &lamp, &Lamp::flash);
    QTimer::singleShot(1, &lamp, SLOT(flash()));
    CHECK_EQ(notes(), "");
    runFor(5);
    runFor(5);
    CHECK_EQ(notes(), "lamp, lamp, lamp, lamp");
}

TEST("singleShot() does nothing if its context dies first, and its lambda may delete the context") {
    const Application app;
    auto *early = new QObject, *late = new QObject;
    QTimer::singleShot(1, early, [] { note("early"); });
    QTimer::singleShot(1, late, [late] {
        delete late;
        note("late");
    });
    delete early;
    runFor(5);
    runFor(5);
    CHECK_EQ(notes(), "late");
}

} // namespace w23
