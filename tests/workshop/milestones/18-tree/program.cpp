#include <QDebug>
#include <QObject>

class Widget : public QObject {
    Q_OBJECT

public:
    explicit Widget(const QString &name, QObject *parent = nullptr) : QObject(parent) {
        setObjectName(name);
    }
    ~Widget() override { qDebug() << "deleting" << objectName(); }
};

static void print(const QObject *object, const QString &indent) {
    qDebug().noquote() << indent + object->objectName();
    for (const QObject *child : object->children())
        print(child, indent + "  ");
}

int main() {
    Widget window("window");
    auto *toolbar = new Widget("toolbar", &window);
    new Widget("save", toolbar);
    new Widget("search", &window);
    window.findChild<Widget *>("search")->setParent(toolbar);
    new Widget("page", &window);
    print(&window, "");
}

#include "program.moc"
