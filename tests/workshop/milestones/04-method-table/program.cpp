#include "counter.h"

#include <QDebug>
#include <QMetaMethod>

int main() {
    const QMetaObject &m = Countdown::staticMetaObject;
    for (const char *signature : {"valueChanged(int)", "between(int,int)", "say(QString)"}) {
        const QMetaMethod method = m.method(m.indexOfMethod(signature));
        const char *kind = method.methodType() == QMetaMethod::Signal ? "signal"
                           : method.methodType() == QMetaMethod::Slot ? "slot"
                                                                      : "method";
        const char *origin = method.methodIndex() < m.methodOffset() ? "inherited" : "own";
        qDebug() << origin << kind << method.typeName() << method.methodSignature().constData();
    }
}
