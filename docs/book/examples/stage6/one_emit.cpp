// One emit that reaches a slot in each of three ways. one_emit.gdb follows it in a debugger.
#include <QCoreApplication>
#include <QObject>
#include <QThread>

#include <cstdio>

//! [classes]
class Sensor : public QObject {
    Q_OBJECT

signals:
    void measured(int degrees);
};

class Display : public QObject {
    Q_OBJECT

public slots:
    void show(int degrees) { std::printf("display: %d\n", degrees); }
};

class Logger : public QObject {
    Q_OBJECT

public:
    void write(int degrees) {
        std::printf("logger: %d\n", degrees);
        thread()->quit();
    }
};

static void plot(double degrees) {
    std::printf("plot: %.1f\n", degrees);
}
//! [classes]

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    //! [wiring]
    QThread worker;
    Sensor sensor;
    Display display;
    Logger logger;
    logger.moveToThread(&worker);

    QObject::connect(&sensor, SIGNAL(measured(int)), &display, SLOT(show(int)));
    QObject::connect(&sensor, &Sensor::measured, &logger, &Logger::write);
    QObject::connect(&sensor, &Sensor::measured, &display, [](double degrees) { plot(degrees); });

    emit sensor.measured(21);
    std::puts("the emit has returned");

    worker.start(); // Only now, so that every run takes the same steps.
    worker.wait();
    //! [wiring]
}

#include "one_emit.moc"
