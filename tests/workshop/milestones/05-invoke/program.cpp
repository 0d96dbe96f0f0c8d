#include "counter.h"

#include <QDebug>

// It knows nothing of Countdown, as a script engine would not.
static void runScript(QObject *object) {
    QString answer;
    QMetaObject::invokeMethod(object, "reset");
    QMetaObject::invokeMethod(object, "say", Q_RETURN_ARG(QString, answer), Q_ARG(QString, "days"));
    qDebug() << answer;
    QMetaObject::invokeMethod(object, "setValue", Q_ARG(int, 3));
    QMetaObject::invokeMethod(object, "say", Q_RETURN_ARG(QString, answer), Q_ARG(QString, "days"));
    qDebug() << answer;
}

int main() {
    Countdown countdown;
    runScript(&countdown);
}
