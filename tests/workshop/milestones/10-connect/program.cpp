#include <QDebug>
#include <QObject>

#include <cstdio>

class Doorbell : public QObject {
    Q_OBJECT

public:
    int listeners() const { return receivers(SIGNAL(rang(int))); }

signals:
    void rang(int times);
};

class Resident : public QObject {
    Q_OBJECT

public slots:
    void wake() {}
    void count(int) {}
    void read(const QString &) {}
};

int main() {
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &text) {
        std::printf("%s\n", type == QtWarningMsg ? "(connect warns)" : qPrintable(text));
    });
    Resident resident;
    Doorbell bell;
    for (const char *slot : {SLOT(wake()), SLOT(count(int)), SLOT(read(QString)), SLOT(run())}) {
        const bool isMade = QObject::connect(&bell, SIGNAL(rang(int)), &resident, slot);
        qDebug() << slot << (isMade ? "is connected" : "is refused");
    }
    qDebug() << "The bell has" << bell.listeners() << "listeners.";
}

#include "program.moc"
