#include <QCoreApplication>
#include <QDebug>
#include <QEvent>
#include <QThread>

/// Hits the ball back to the other player's thread.
class Player : public QObject {
public:
    Player *other = nullptr;

protected:
    void customEvent(QEvent *event) override {
        const int hit = event->type() - QEvent::User;
        qDebug() << "Hit" << hit << "is in" << QThread::currentThread()->objectName();
        if (hit < 5)
            QCoreApplication::postEvent(other, new QEvent(QEvent::Type(event->type() + 1)));
        else
            QCoreApplication::quit();
    }
};

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    QThread thread;
    thread.setObjectName("the second thread");
    QThread::currentThread()->setObjectName("the main thread");

    Player near, far;
    near.other = &far;
    far.other = &near;
    far.moveToThread(&thread);
    thread.start();
    QCoreApplication::postEvent(&near, new QEvent(QEvent::Type(QEvent::User + 1)));
    QCoreApplication::exec();
    thread.quit();
    thread.wait();
}
