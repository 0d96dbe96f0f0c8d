#include <QDebug>
#include <QObject>
#include <QScopedPointer>

int main() {
    QScopedPointer<QObject> object(new QObject);
    object->setObjectName("my first object");
    qDebug() << "It is called" << object->objectName();
    qDebug() << "It takes" << int(sizeof(QObject) / sizeof(void *))
             << "pointers, whatever it holds.";
}
