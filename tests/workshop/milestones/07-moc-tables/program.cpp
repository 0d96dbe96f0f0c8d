#include <QDebug>
#include <QMetaMethod>
#include <QObject>

class Calculator : public QObject {
    Q_OBJECT

public slots:
    int plus(int a, int b) { return a + b; }
    int minus(int a, int b) { return a - b; }
    int times(int a, int b) { return a * b; }
};

// Add a slot above, and this finds it.
int main() {
    Calculator calculator;
    const QMetaObject *m = calculator.metaObject();
    for (int index = m->methodOffset(); index < m->methodCount(); ++index) {
        const QByteArray name = m->method(index).name();
        int result = 0;
        QMetaObject::invokeMethod(&calculator, name.constData(), Q_RETURN_ARG(int, result),
                                  Q_ARG(int, 7), Q_ARG(int, 3));
        qDebug() << 7 << name.constData() << 3 << "is" << result;
    }
}

#include "program.moc"
