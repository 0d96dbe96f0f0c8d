// Queued connections. The argument chooses the scene: copy, cross, unknown or orphans.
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
QMetaObject::Connection connectReporter(Sensor &sensor, const char *name) {
    const std::shared_ptr<const char> label(
        name, [](const char *text) { std::printf("%s is freed\n", text); });
    return QObject::connect(&sensor, &Sensor::read,
                            [label] { std::printf("%s is called\n", label.get()); });
}

//! [orphans]
void changeTheListDuringAnEmit() {
    Sensor sensor;
    QMetaObject::Connection a;
    QMetaObject::Connection b;
    a = QObject::connect(&sensor, &Sensor::read, [&] {
        QObject::disconnect(a);
        QObject::disconnect(b);
        connectReporter(sensor, "D");
        std::puts("A returns");
    });
    b = connectReporter(sensor, "B");
    connectReporter(sensor, "C");
    emit sensor.read("now");
    std::puts("the emit has returned");
}
//! [orphans]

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
    } else if (scene == "orphans") {
        changeTheListDuringAnEmit();
    } else {
        std::fputs("usage: stage6_crossing [copy|cross|unknown|orphans]\n", stderr);
        return 2;
    }
}

#include "crossing.moc"
