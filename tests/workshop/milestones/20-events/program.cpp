#include <QCoreApplication>
#include <QDebug>
#include <QEvent>

struct KeyEvent : QEvent {
    explicit KeyEvent(char pressed) : QEvent(User), key(pressed) {}
    char key;
};

class Field : public QObject {
protected:
    void customEvent(QEvent *event) override {
        qDebug() << "The field gets" << static_cast<KeyEvent *>(event)->key;
    }
};

class DigitsOnly : public QObject {
public:
    bool eventFilter(QObject *, QEvent *event) override {
        const char key = event->type() == QEvent::User ? static_cast<KeyEvent *>(event)->key : '0';
        const bool isStopped = key < '0' || key > '9';
        if (isStopped)
            qDebug() << "The filter stops" << key;
        return isStopped;
    }
};

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    Field field;
    DigitsOnly filter;
    field.installEventFilter(&filter);
    for (const char key : {'4', 'x', '2'}) {
        KeyEvent event(key);
        QCoreApplication::sendEvent(&field, &event);
    }
}
