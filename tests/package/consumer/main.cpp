// Uses the generator, the tables, a signal of the library, a thread and the event loop.

#include "counter.h"

#include <QtCore>

#include <cstdio>

int main(int argc, char **argv) {
    QCoreApplication application(argc, argv);
    QThread thread;
    Counter counter;
    counter.moveToThread(&thread);

    QObject::connect(&thread, &QThread::started, &counter,
                     [&] { counter.setProperty("value", 42); });
    QObject::connect(&counter, &Counter::valueChanged, &application, [&](int value) {
        std::printf("%s reached %d\n", counter.metaObject()->className(), value);
        thread.quit();
    });
    QObject::connect(&thread, SIGNAL(finished()), &application, SLOT(quit()));

    thread.start();
    const int status = QCoreApplication::exec();
    thread.wait();
    return status;
}
