#include "../10-connect/parts.h"
#include "../14-sender/phone.h"
#include "../24-threads/running.h"
#include "harness.h"
#include "porter.h"

#include <QTimer>

#include <atomic>
#include <memory>

namespace w25 {

constexpr Qt::ConnectionType blocking = Qt::BlockingQueuedConnection;

/// A second thread, and a servant who lives in it.
struct Abroad {
    Abroad() { servant.moveToThread(&thread); }

    Application app;
    Servant servant;
    Running thread;
};

TEST("an automatic connection is queued if the receiver is in another thread at the emit") {
    Button button;
    QObject context;
    Abroad abroad;
    QObject::connect(&button, &Button::moved, &context,
                     [&](int x) { note(abroad.thread.where(), x); });
    emit button.moved(1);
    context.moveToThread(&abroad.thread);
    emit button.moved(2);
    runIn(abroad.servant, [] {});
    CHECK_EQ(notes(), "here 1, there 2");
}

TEST("it is the emitting thread that counts, and not the one in which the sender lives") {
    Abroad abroad;
    Button button;
    QObject::connect(&button, &Button::pressed, &button, [&] { note(abroad.thread.where()); });
    runIn(abroad.servant, [&] { emit button.pressed(); });
    CHECK_EQ(notes(), "");
    CHECK_EQ(turn(), "here");
}

TEST("a direct connection, and a lambda without a context, run in the emitting thread") {
    Abroad abroad;
    Button button;
    const auto tell = [&] { note(abroad.thread.where()); };
    QObject::connect(&button, &Button::pressed, &button, tell, Qt::DirectConnection);
    QObject::connect(&button, &Button::pressed, tell);
    runIn(abroad.servant, [&] { emit button.pressed(); });
    CHECK_EQ(notes(), "there, there");
}

TEST("invokeMethod() and singleShot() also run their call in the context's thread") {
    Abroad abroad;
    Gate done;
    QMetaObject::invokeMethod(&abroad.servant, [&] { note(abroad.thread.where()); });
    QTimer::singleShot(0, &abroad.servant, [&] {
        note(abroad.thread.where());
        done.open();
    });
    done.wait();
    runIn(abroad.servant, [] {});
    CHECK_EQ(notes(), "there, there");
}

TEST("a blocking emit waits for the slot, and does not copy the arguments") {
    Abroad abroad;
    Button button;
    const QString text = "original";
    QObject::connect(
        &button, &Button::typed, &abroad.servant,
        [&](const QString &given) { note(abroad.thread.where(), &given == &text); }, blocking);
    emit button.typed(text, 1);
    CHECK_EQ(notes(), "there true");
}

TEST("a blocking invokeMethod() can take a result") {
    Lamp lamp;
    Abroad abroad;
    lamp.moveToThread(&abroad.thread);
    int result = 0;
    CHECK(QMetaObject::invokeMethod(&lamp, "brightness", blocking, Q_RETURN_ARG(int, result)));
    CHECK_EQ(result, 60);
}

TEST("a blocking emit goes on if the receiver dies before the call") {
    Abroad abroad;
    for (int round = 0; round < 50; ++round) {
        Button button;
        auto *receiver = new QObject;
        receiver->moveToThread(&abroad.thread);
        Gate mayDelete;
        QObject::connect(&button, &Button::pressed, [&] { mayDelete.open(); });
        QObject::connect(
            &button, &Button::pressed, receiver, [] { note("called"); }, blocking);
        // The job is first in the queue, so the call cannot come before it.
        post(abroad.servant, [&] {
            mayDelete.wait();
            delete receiver;
        });
        emit button.pressed();
        runIn(abroad.servant, [] {});
    }
    CHECK_EQ(notes(), "");
}

TEST("no lock is held while a slot runs, so it may wait for a thread that connects and emits") {
    Abroad abroad;
    Button button;
    QObject::connect(&button, &Button::pressed, [&] {
        runIn(abroad.servant, [&] {
            QObject::connect(&button, &Button::moved, [](int x) { note(x); });
            emit button.moved(1);
        });
    });
    emit button.pressed();
    CHECK_EQ(notes(), "1");
}

TEST("no lock is held while an argument is copied, or a functor destroyed") {
    Abroad abroad;
    Porter porter;
    const auto waitForAConnect = [&] {
        runIn(abroad.servant,
              [&] { QObject::disconnect(QObject::connect(&porter, &Porter::carried, [] {})); });
    };
    qRegisterMetaType<Luggage>("Luggage");
    std::shared_ptr<void> held(nullptr, [&](void *) {
        waitForAConnect();
        note("destroyed");
    });
    QObject::connect(
        &porter, &Porter::carried, &porter, [] {}, Qt::QueuedConnection);
    QObject::connect(&porter, &QObject::objectNameChanged, [held = std::move(held)] {});
    Luggage luggage;
    luggage.whenCopied = [&] {
        waitForAConnect();
        note("copied");
    };
    emit porter.carried(luggage);
    QObject::disconnect(&porter, nullptr, nullptr, nullptr);
    CHECK_EQ(notes(), "copied, destroyed");
}

TEST("in a direct call from another thread, sender() is null") {
    Abroad abroad;
    Phone from("from"), to("to");
    QObject::connect(&from, &Phone::hungUp, &to, &Phone::answer, Qt::DirectConnection);
    runIn(abroad.servant, [&] { emit from.hungUp(); });
    CHECK_EQ(notes(), "nobody");
}

TEST("one thread may connect and disconnect while another emits") {
    Abroad abroad;
    Button button;
    std::atomic<int> steady = 0;
    QObject::connect(&button, &Button::pressed, [&] { ++steady; });
    post(abroad.servant, [&] {
        for (int i = 0; i < 500; ++i)
            emit button.pressed();
    });
    for (int i = 0; i < 500; ++i)
        QObject::disconnect(QObject::connect(&button, &Button::pressed, [] {}));
    runIn(abroad.servant, [] {});
    CHECK_EQ(steady.load(), 500);
}

TEST("a receiver may die while another thread emits to it") {
    Abroad abroad;
    Button button;
    Gate hasBegun;
    std::atomic<bool> isOver = false;
    post(abroad.servant, [&] {
        hasBegun.open();
        while (!isOver)
            emit button.typed("a text that is long enough for the heap", 1);
    });
    hasBegun.wait();
    for (int i = 0; i < 200; ++i) {
        Lamp lamp;
        QObject::connect(&button, &Button::typed, &lamp, &Lamp::repeat);
    }
    isOver = true;
    runIn(abroad.servant, [] {});
    CHECK_EQ(turn(), "");
}

TEST("the two ends of a connection may die at the same time, in two threads") {
    Abroad abroad;
    for (int round = 0; round < 100; ++round) {
        auto *here = new Button, *there = new Button;
        there->moveToThread(&abroad.thread);
        const auto handle = QObject::connect(here, &Button::pressed, there, &Button::enable);
        QObject::connect(there, &Button::pressed, here, &Button::enable);
        post(abroad.servant, [there] { delete there; });
        delete here;
        CHECK(!handle);
    }
    runIn(abroad.servant, [] {});
}

TEST("a thread may be deleted by a slot of its own finished()") {
    const Application app;
    auto *thread = new QThread;
    QObject::connect(thread, &QThread::finished, thread, &QObject::deleteLater);
    QObject::connect(thread, &QObject::destroyed, [] { QCoreApplication::exit(9); });
    thread->start();
    thread->quit();
    CHECK_EQ(QCoreApplication::exec(), 9);
}

} // namespace w25
