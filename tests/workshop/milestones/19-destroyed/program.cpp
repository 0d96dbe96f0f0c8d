#include <QDebug>
#include <QObject>
#include <QPointer>

int main() {
    auto *window = new QObject;
    auto *editor = new QObject(window);
    window->setObjectName("window");
    editor->setObjectName("editor");
    for (QObject *object : {window, editor}) {
        QObject::connect(object, &QObject::destroyed,
                         [](QObject *dying) { qDebug() << dying->objectName() << "is destroyed"; });
    }

    const QPointer<QObject> focus = editor;
    qDebug() << "The focus is on" << (focus ? focus->objectName() : QString("nothing"));
    delete window;
    qDebug() << "The focus is on" << (focus ? focus->objectName() : QString("nothing"));
}
