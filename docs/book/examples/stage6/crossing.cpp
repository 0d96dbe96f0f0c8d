// Queued connections. The argument chooses the scene: copy, cross, unknown or clock.
#include <QCoreApplication>
#include <QThread>

#include <cstdio>
#include <memory>

struct Point {
    int x = 0;
    int y = 0;
};

//! [classes]
class Sensor : public QObject {
    Q_OBJECT

signals:
    void read(const QString &text);
    void moved(Point where);
};

class Display : public QObject {
    Q_OBJECT

public slots:
    void show(const QString &text) { std::printf("show %s\n", qPrintable(text)); }
};
//! [classes]

namespace {

//! [predict]
void changeAndDisconnect() {
    Sensor sensor;
    Display display;
    QObject::connect(&sensor, &Sensor::read, &display, &Display::show, Qt::QueuedConnection);

    QString text = "warm";
    emit sensor.read(text);
    text = "cold";
    sensor.disconnect(&display);
    emit sensor.read(text);

    std::puts("emitted twice");
    QCoreApplication::processEvents();
}
//! [predict]

//! [cross]
void emitBeforeAndAfterAMove() {
    QThread other;
    Sensor sensor;
    Display display;
    QObject::connect(&sensor, SIGNAL(read(QString)), &display, SLOT(show(QString)));

    emit sensor.read("near");
    display.moveToThread(&other);
    emit sensor.read("far");

    QMetaObject::invokeMethod(&display, [&other] { other.quit(); });
    other.start(); // Only now, so that the two threads' lines cannot mix.
    other.wait();
}
//! [cross]

void queueAnUnknownType() {
    Sensor sensor;
    QObject::connect(
        &sensor, &Sensor::moved, &sensor, [] { std::puts("moved"); }, Qt::QueuedConnection);
    emit sensor.moved({3, 4});
    QCoreApplication::processEvents();
}

// Connects a lambda that says when it is called, and when it is destroyed.
QMetaObject::Connection connectNoisy(Sensor &sensor, const char *name) {
    const std::shared_ptr<const char> label(
        name, [](const char *text) { std::printf("%s is freed\n", text); });
    return QObject::connect(&sensor, &Sensor::read,
                            [label] { std::printf("%s is called\n", label.get()); });
}

//! [clock]
void meddleDuringAnEmit() {
    Sensor sensor;
    QMetaObject::Connection b;
    QObject::connect(&sensor, &Sensor::read, [&] { // A is born at 2.
        QObject::disconnect(b);                    // B dies at 4.
        const auto c = connectNoisy(sensor, "C");  // C is born at 5,
        QObject::disconnect(c);                    // and dies at 6.
        std::puts("A returns");
    });
    b = connectNoisy(sensor, "B"); // B is born at 3.
    emit sensor.read("now");       // The emit starts at 3.
    std::puts("the emit has returned");
}
//! [clock]

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const QByteArray scene = argc > 1 ? argv[1] : "copy";
    if (scene == "copy") {
        changeAndDisconnect();
    } else if (scene == "cross") {
        emitBeforeAndAfterAMove();
    } else if (scene == "unknown") {
        queueAnUnknownType();
    } else if (scene == "clock") {
        meddleDuringAnEmit();
    } else {
        std::fputs("usage: stage6_crossing [copy|cross|unknown|clock]\n", stderr);
        return 2;
    }
}

#include "crossing.moc"
