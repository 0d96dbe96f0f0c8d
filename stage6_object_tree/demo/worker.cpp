#include "parts.h"

#include <QCoreApplication>
#include <QThread>

#include <cstdio>

namespace {

bool isPrime(int number) {
    for (int divisor = 2; divisor * divisor <= number; ++divisor) {
        if (number % divisor == 0)
            return false;
    }
    return number >= 2;
}

QString currentThreadName() {
    return QThread::currentThread() == qApp->thread() ? "main thread" : "worker thread";
}

} // namespace

//! [worker]
/// Knows nothing of threads: it has a slot that takes a while, and a signal for the result.
class PrimeCounter : public QObject {
    Q_OBJECT

public:
    ~PrimeCounter() override {
        std::printf("  the worker is deleted in the %s\n", qPrintable(currentThreadName()));
    }

public slots:
    void count(int limit) {
        int primes = 0;
        for (int number = 0; number < limit; ++number)
            primes += isPrime(number);
        emit counted(limit, primes, currentThreadName());
    }

signals:
    void counted(int limit, int primes, const QString &where);
};
//! [worker]

//! [controller]
/// Owns the thread, and talks to the worker in it through connections alone.
class Controller : public QObject {
    Q_OBJECT

public:
    Controller() {
        auto *worker = new PrimeCounter;
        worker->moveToThread(&m_thread);
        connect(&m_thread, &QThread::finished, worker, &QObject::deleteLater);
        connect(this, &Controller::requested, worker, &PrimeCounter::count);
        connect(worker, &PrimeCounter::counted, this, &Controller::report);
        m_thread.start();
    }
    ~Controller() override {
        m_thread.quit();
        m_thread.wait();
    }

signals:
    void requested(int limit);

private:
    void report(int limit, int primes, const QString &where);

    QThread m_thread;
};
//! [controller]

constexpr int lastLimit = 100000;

void Controller::report(int limit, int primes, const QString &where) {
    std::printf("  %4d primes below %-6d  counted in the %s, shown in the %s\n", primes, limit,
                qPrintable(where), qPrintable(currentThreadName()));
    if (limit == lastLimit)
        QCoreApplication::quit();
}

void showWorkerThread() {
    std::puts("\n5. A worker thread");
    std::puts("The receiver lives in another thread, so each emit posts an event and returns:");
    Controller controller;
    for (int limit = 1000; limit <= lastLimit; limit *= 10)
        emit controller.requested(limit);
    std::puts("  three requests are on their way");
    QCoreApplication::exec();
}

#include "worker.moc"
