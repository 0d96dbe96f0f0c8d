#include "animals.h"

#include <QDebug>
#include <QMetaObject>

static void describe(QObject *object) {
    QString line = object->metaObject()->className();
    for (const QMetaObject *m = object->metaObject()->superClass(); m; m = m->superClass())
        line += QString(" -> ") + m->className();
    qDebug().noquote() << line << (qobject_cast<Animal *>(object) ? "(eats)" : "(does not eat)");
}

int main() {
    Dog dog;
    Robot robot;
    describe(&dog);
    describe(&robot);
}
