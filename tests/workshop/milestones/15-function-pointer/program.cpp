#include <QDebug>
#include <QMetaMethod>
#include <QObject>

class Sensor : public QObject {
    Q_OBJECT

public:
    void poll() {
        const QMetaMethod signal = QMetaMethod::fromSignal(&Sensor::measured);
        if (!isSignalConnected(signal)) {
            qDebug() << "Nobody listens to" << signal.methodSignature()
                     << "so nothing is measured.";
            return;
        }
        emit measured(21.5);
    }

public slots:
    void log(double degrees) { qDebug() << degrees << "degrees"; }

signals:
    void measured(double degrees);
};

int main() {
    Sensor sensor;
    sensor.poll();
    QObject::connect(&sensor, SIGNAL(measured(double)), &sensor, SLOT(log(double)));
    sensor.poll();
}

#include "program.moc"
