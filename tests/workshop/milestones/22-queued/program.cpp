#include <QCoreApplication>
#include <QDebug>
#include <QMetaType>

struct Order {
    QString dish;
    int table = 0;
};

class Waiter : public QObject {
    Q_OBJECT

signals:
    void ordered(const Order &order);
};

class Cook : public QObject {
    Q_OBJECT

public slots:
    void cook(const Order &order) { qDebug() << "Cooking" << order.dish << "for" << order.table; }
};

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    qRegisterMetaType<Order>("Order");
    Waiter waiter;
    Cook cook;
    QObject::connect(&waiter, &Waiter::ordered, &cook, &Cook::cook, Qt::QueuedConnection);
    emit waiter.ordered({"soup", 1});
    emit waiter.ordered({"rice", 2});
    QMetaObject::invokeMethod(&app, "quit", Qt::QueuedConnection);
    qDebug() << "Both orders are taken.";
    return QCoreApplication::exec();
}

#include "program.moc"
