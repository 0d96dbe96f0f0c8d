#include <QCoreApplication>
#include <QDebug>
#include <QTimer>

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    QTimer countdown;
    int left = 3;
    QObject::connect(&countdown, &QTimer::timeout, [&] {
        qDebug() << left;
        if (--left > 0)
            return;
        countdown.stop();
        QTimer::singleShot(20, [] {
            qDebug() << "Lift-off!";
            QCoreApplication::quit();
        });
    });
    countdown.start(10);
    qDebug() << "Counting down:";
    return QCoreApplication::exec();
}
