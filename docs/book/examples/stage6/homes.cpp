// Which thread each object lives in. With "event", a posted event follows its receiver.
#include <QCoreApplication>
#include <QEvent>
#include <QThread>

#include <cstdio>

namespace {

const char *nameOf(const QThread *thread) {
    return thread == qApp->thread() ? "main" : "other";
}

//! [predict]
struct Worker : QObject {
    QObject child{this};
    QObject member;
    void work() const { std::printf("work() runs in %s\n", nameOf(QThread::currentThread())); }
};

void askAround() {
    QThread other;
    Worker worker;
    worker.moveToThread(&other);
    other.start();

    std::printf("worker lives in %s\n", nameOf(worker.thread()));
    std::printf("child lives in %s\n", nameOf(worker.child.thread()));
    std::printf("member lives in %s\n", nameOf(worker.member.thread()));
    std::printf("the QThread lives in %s\n", nameOf(other.thread()));
    worker.work();

    other.quit();
    other.wait();
}
//! [predict]

//! [follow]
class Traveller : public QObject {
    void customEvent(QEvent *) override {
        std::printf("handled in %s\n", nameOf(QThread::currentThread()));
        thread()->quit();
    }
};

void postAndMove() {
    QThread other;
    Traveller traveller;
    traveller.setObjectName("traveller");
    QCoreApplication::postEvent(&traveller, new QEvent(QEvent::User));
    traveller.moveToThread(&other);
    other.start();
    other.wait();
}
//! [follow]

} // namespace

int main(int argc, char **argv) {
    const QCoreApplication application(argc, argv);
    argc > 1 ? postAndMove() : askAround();
}
