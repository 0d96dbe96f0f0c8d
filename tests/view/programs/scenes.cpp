// What the tests of the stepping page record. The argument chooses a scene.
#include <QCoreApplication>
#include <QEvent>
#include <QThread>
#include <QTimer>

#include <cstdio>
#include <cstdlib>
#include <functional>
#include <map>
#include <string>

struct Secret {};

class Bell : public QObject {
    Q_OBJECT

public:
    explicit Bell(const char *name) { setObjectName(name); }

signals:
    void rang(int times);
    void whispered(Secret secret);
    void said(const QString &words);
};

class Ear : public QObject {
    Q_OBJECT

public:
    explicit Ear(const char *name) { setObjectName(name); }
    bool eventFilter(QObject *, QEvent *event) override { return event->type() == QEvent::User; }

public slots:
    void hear(int times) { std::printf("%s hears %d\n", qPrintable(objectName()), times); }
};

static void directFates() {
    Bell bell("bell");
    Ear called("called"), cut("cut"), late("late"), midway("midway");
    auto *dead = new Ear("dead");
    for (Ear *ear : {&called, &cut, dead})
        QObject::connect(&bell, &Bell::rang, ear, &Ear::hear);
    QObject::connect(&bell, SIGNAL(rang(int)), &called, SLOT(listen(int)));
    QObject::connect(&bell, &Bell::rang, &called, [&] {
        QObject::connect(&bell, &Bell::rang, &late, &Ear::hear);
        bell.disconnect(&midway);
    });
    QObject::connect(&bell, &Bell::rang, &midway, &Ear::hear);
    bell.disconnect(&cut);
    delete dead;
    emit bell.rang(1);
    bell.blockSignals(true);
    emit bell.rang(2);
}

static void queuedFates() {
    QThread idle;
    Bell bell("bell");
    Ear later("later"), stranded("stranded"), self("self");
    stranded.moveToThread(&idle);
    QObject::connect(&bell, &Bell::rang, &later, &Ear::hear, Qt::QueuedConnection);
    QObject::connect(&bell, &Bell::rang, &stranded, &Ear::hear);
    QObject::connect(&bell, &Bell::rang, &self, &Ear::hear, Qt::BlockingQueuedConnection);
    const auto nothing = [](Secret) {};
    QObject::connect(&bell, &Bell::whispered, &later, nothing, Qt::QueuedConnection);
    emit bell.rang(3);
    emit bell.whispered({});
    emit bell.whispered({});
    later.installEventFilter(&self);
    QCoreApplication::postEvent(&later, new QEvent(QEvent::User));
    QTimer::singleShot(1, &QCoreApplication::quit);
    QCoreApplication::exec();
}

static void hostile() {
    // </script><img src=x onerror="document.title='owned'"> @DATA@
    const char *text = "</script><img src=x onerror=\"document.title='owned'\">{}&amp;"
                       "{at}{text}$&\xff 张三";
    Bell bell(text);
    QObject::connect(&bell, &Bell::said,
                     [](const QString &words) { qWarning("%s", qPrintable(words)); });
    emit bell.said(text);
}

static void inASlot(const std::function<void()> &action) {
    Bell bell("bell");
    QObject::connect(&bell, &Bell::rang, action);
    std::puts("before");
    emit bell.rang(1);
}

static void circle() {
    QThread worker;
    Bell bell("bell");
    Ear ear("ear");
    QObject::connect(&bell, &Bell::rang, &ear, &Ear::hear, Qt::BlockingQueuedConnection);
    QObject::connect(&worker, &QThread::started, [&] { emit bell.rang(1); });
    worker.start();
    worker.wait();
}

static void wrongThread() {
    auto *worker = new QThread;
    QObject resident;
    resident.moveToThread(worker);
    const QObject child(&resident);
    worker->start();
    delete worker;
}

static void crowd(int emits) {
    Bell bell("bell");
    QObject root;
    for (int count = 0; count < 3000; ++count)
        new QObject(&root);
    QObject::connect(&bell, &Bell::rang, &root, [] {});
    for (int count = 0; count < emits; ++count)
        emit bell.rang(count);
    std::puts("done");
}

static void threads() {
    Bell bell("bell");
    QThread workers[2];
    for (QThread &worker : workers) {
        auto *ear = new Ear("far");
        ear->moveToThread(&worker);
        QObject::connect(&worker, &QThread::finished, ear, &QObject::deleteLater);
        QObject::connect(&bell, &Bell::rang, ear, [&bell, ear] {
            QObject child(ear);
            QObject::connect(&bell, &Bell::said, &child, [] {});
            emit bell.said("words");
        });
        worker.start();
    }
    for (int count = 0; count < 100; ++count)
        emit bell.rang(count);
    for (QThread &worker : workers) {
        worker.quit();
        worker.wait();
    }
}

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    const std::map<std::string, std::function<void()>> scenes = {
        {"direct", directFates},
        {"queued", queuedFates},
        {"hostile", hostile},
        {"crash", [] { inASlot([] { *static_cast<volatile int *>(nullptr) = 0; }); }},
        {"hang", [] { inASlot(QCoreApplication::exec); }},
        {"circle", circle},
        {"wrong-thread", wrongThread},
        {"crowd", [] { crowd(28000); }},
        {"limit", [] { crowd(100000); }},
        {"threads", threads},
    };
    scenes.at(argv[1])();
}

#include "scenes.moc"
