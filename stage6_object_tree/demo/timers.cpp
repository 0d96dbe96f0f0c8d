#include "parts.h"

#include <QEventLoop>
#include <QTimer>

#include <cstdio>

namespace {

//! [countdown]
void countDown() {
    std::puts("A QTimer turns timer events into a signal. Between ticks the loop sleeps:");
    QEventLoop loop;
    QTimer timer;
    int remaining = 3;
    QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
        std::printf("  %d\n", remaining);
        if (--remaining == 0)
            loop.quit();
    });
    timer.start(20);
    loop.exec();
}
//! [countdown]

void cancelWithTheContext() {
    std::puts("A single shot is cancelled when its context object dies:");
    QEventLoop loop;
    auto *context = new QObject;
    QTimer::singleShot(1, context, [] { std::puts("  the 1 ms shot fired"); });
    QTimer::singleShot(20, &loop, [&loop] {
        std::puts("  the 20 ms shot fired; the 1 ms shot never did");
        loop.quit();
    });
    delete context;
    loop.exec();
}

} // namespace

void showTimers() {
    std::puts("\n3. Timers");
    countDown();
    cancelWithTheContext();
}
