#include <QCoreApplication>
#include <QDebug>
#include <QThread>

static const char *where() {
    return QThread::currentThread() == qApp->thread() ? "the main thread" : "the worker's thread";
}

class Worker : public QObject {
    Q_OBJECT

public:
    ~Worker() override { qDebug() << "The worker is deleted in" << where(); }

public slots:
    void countPrimes(int limit) {
        int count = 0;
        for (int n = 2; n < limit; ++n) {
            int divisor = 2;
            while (divisor * divisor <= n && n % divisor != 0)
                ++divisor;
            count += divisor * divisor > n;
        }
        emit counted(limit, count, where());
    }

signals:
    void counted(int limit, int count, const QString &place);
};

class Controller : public QObject {
    Q_OBJECT

public:
    Controller() {
        auto *worker = new Worker;
        worker->moveToThread(&m_thread);
        connect(&m_thread, &QThread::finished, worker, &QObject::deleteLater);
        connect(this, &Controller::asked, worker, &Worker::countPrimes);
        connect(worker, &Worker::counted, this, &Controller::report);
        m_thread.start();
    }

    ~Controller() override {
        m_thread.quit();
        m_thread.wait();
    }

signals:
    void asked(int limit);

private:
    void report(int limit, int count, const QString &place) {
        qDebug().noquote() << count << "primes below" << limit << "- counted in" << place
                           << "and reported in" << where();
        if (limit < 10000)
            emit asked(limit * 10);
        else
            QCoreApplication::quit();
    }

    QThread m_thread;
};

int main(int argc, char **argv) {
    QCoreApplication app(argc, argv);
    Controller controller;
    emit controller.asked(100);
    return QCoreApplication::exec();
}

#include "program.moc"
