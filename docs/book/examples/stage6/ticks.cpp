// Timers and a state machine. The argument chooses the scene: zero, stray or chart.
#include <MiniQtInspect>
#include <QCoreApplication>
#include <QSignalTransition>
#include <QState>
#include <QStateMachine>
#include <QThread>
#include <QTimer>

#include <cstdio>

class Lamp : public QObject {
    Q_OBJECT

signals:
    void pressed();
};

namespace {

//! [predict]
void compareTwoZeros() {
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [] { std::puts("  timer"); });
    timer.start(0);
    QTimer::singleShot(0, &timer, [] { std::puts("  single shot"); });
    for (int turn = 1; turn <= 2; ++turn) {
        std::printf("turn %d\n", turn);
        QCoreApplication::processEvents();
    }
}
//! [predict]

//! [stray]
struct Poller : QObject {
    QTimer timer; // The cure is timer{this}.
};

void startAStrayTimer() {
    QThread other;
    Poller poller;
    poller.moveToThread(&other);
    QMetaObject::invokeMethod(&poller, [&] {
        poller.timer.start(100);
        other.quit();
    });
    other.start();
    other.wait();
}
//! [stray]

template <typename Object>
Object *named(Object *object, const char *name) {
    object->setObjectName(name);
    return object;
}

void drawChart() {
    Lamp lamp;
    QStateMachine machine;
    auto *off = named(new QState(&machine), "off");
    auto *on = named(new QState(&machine), "on");
    named(off->addTransition(&lamp, &Lamp::pressed, on), "to on");
    named(on->addTransition(&lamp, &Lamp::pressed, off), "to off");
    machine.setInitialState(off);
    machine.start();
    QCoreApplication::processEvents();
    named(machine.children().last(), "SignalTap");
    std::fputs(miniqt::dumpObjectGraph({&machine, &lamp}).c_str(), stdout);
}

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const QByteArray scene = argc > 1 ? argv[1] : "zero";
    if (scene == "zero") {
        compareTwoZeros();
    } else if (scene == "stray") {
        startAStrayTimer();
    } else if (scene == "chart") {
        drawChart();
    } else {
        std::fputs("usage: stage6_ticks [zero|stray|chart]\n", stderr);
        return 2;
    }
}

#include "ticks.moc"
