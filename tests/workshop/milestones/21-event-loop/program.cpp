#include <QCoreApplication>
#include <QDebug>
#include <QEvent>

/// Works in small steps, so that others get their turn.
class Task : public QObject {
public:
    Task(const QString &name, int steps) : m_steps(steps) {
        setObjectName(name);
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    }
    ~Task() override { qDebug() << objectName() << "is deleted"; }

protected:
    void customEvent(QEvent *) override {
        qDebug() << objectName() << "has" << --m_steps << "steps left";
        if (m_steps > 0)
            QCoreApplication::postEvent(this, new QEvent(QEvent::User));
        else
            deleteLater();
    }

private:
    int m_steps;
};

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    new Task("short", 2);
    QObject::connect(new Task("long", 3), &QObject::destroyed, &app, &QCoreApplication::quit);
    return QCoreApplication::exec();
}
