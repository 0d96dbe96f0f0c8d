#include <QDebug>
#include <QObject>
#include <private/qobject_p.h>

class KettlePrivate;

class Kettle : public QObject {
    Q_DECLARE_PRIVATE(Kettle)

public:
    Kettle();
    void heat(int degrees);
};

class KettlePrivate : public QObjectPrivate {
    Q_DECLARE_PUBLIC(Kettle)

public:
    ~KettlePrivate() override { qDebug() << "The one private object is gone."; }

    void report() {
        Q_Q(Kettle);
        qDebug() << q->objectName() << "is at" << temperature << "degrees";
    }

    int temperature = 20;
};

Kettle::Kettle() : QObject(*new KettlePrivate) {}

void Kettle::heat(int degrees) {
    Q_D(Kettle);
    d->temperature += degrees;
    d->report();
}

int main() {
    Kettle kettle;
    kettle.setObjectName("kettle");
    kettle.heat(30);
    kettle.heat(50);
    qDebug() << "A Kettle is no larger than a QObject:" << (sizeof(Kettle) == sizeof(QObject));
}
