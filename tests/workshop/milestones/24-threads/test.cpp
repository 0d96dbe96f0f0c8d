#include "../18-tree/node.h"
#include "harness.h"
#include "running.h"
#include "warnings.h"

#include <QTimer>

namespace w24 {

struct Doing : QThread {
    explicit Doing(const Action &what) : work(what) {}
    void run() override { work(); }

    Action work;
};

TEST("an object lives in the thread that made it, and so does a QThread") {
    const Application app;
    const QObject object;
    const QThread thread;
    CHECK(QThread::currentThread() != nullptr);
    CHECK(object.thread() == QThread::currentThread());
    CHECK(thread.thread() == QThread::currentThread());
}

TEST("start() runs run() in a new thread, and wait() returns when it has ended") {
    const Application app;
    Gate mayEnd;
    Doing thread([&] {
        mayEnd.wait();
        note(QThread::currentThread() == &thread, QObject().thread() == &thread);
    });
    CHECK(!thread.isRunning());
    thread.start();
    CHECK(thread.isRunning());
    thread.start(); // It is running, so this does nothing.
    mayEnd.open();
    thread.wait();
    CHECK(!thread.isRunning());
    CHECK_EQ(notes(), "true true");
}

TEST("the new thread emits started() before run() and finished() after, each time") {
    const Application app;
    Doing thread([] { note("run"); });
    const auto isThere = [&] { return QThread::currentThread() == &thread; };
    QObject::connect(&thread, &QThread::started, [&] { note("started", isThere()); });
    QObject::connect(&thread, &QThread::finished, [&] { note("finished", isThere()); });
    for (int round = 0; round < 2; ++round) {
        thread.start();
        thread.wait();
        CHECK_EQ(notes(), "started true, run, finished true");
    }
}

TEST("quit() ends the thread's loop, even one that has yet to begin") {
    struct Slow : QThread {
        void run() override {
            mayBegin.wait();
            note("exec gives", exec());
        }
        Gate mayBegin;
    };
    const Application app;
    Slow thread;
    thread.start();
    thread.quit();
    thread.mayBegin.open();
    thread.wait();
    CHECK_EQ(notes(), "exec gives 0");
}

TEST("a thread that was told to quit runs its loop again after the next start()") {
    const Application app;
    Servant servant;
    Running thread;
    servant.moveToThread(&thread);
    thread.stop();
    thread.start();
    runIn(servant, [] { note("again"); });
    CHECK_EQ(notes(), "again");
}

TEST("a posted event wakes the receiver's thread, and is delivered there") {
    const Application app;
    Servant here, there;
    Running thread;
    there.moveToThread(&thread);
    CHECK(there.thread() == &thread);
    post(there, [&] {
        note(thread.where());
        post(here, [&] {
            note(thread.where());
            QCoreApplication::quit();
        });
    });
    QCoreApplication::exec();
    CHECK_EQ(notes(), "there, here");
}

TEST("two threads may post at once, and each one's events keep their order") {
    const Application app;
    Servant servant;
    Running thread;
    servant.moveToThread(&thread);
    int counts[2] = {};
    const auto postMany = [&](int &count) {
        for (int i = 0; i < 200; ++i)
            post(servant, [&count, i] { CHECK_EQ(count++, i); });
    };
    Doing other([&] { postMany(counts[0]); });
    other.start();
    postMany(counts[1]);
    other.wait();
    runIn(servant, [&] { CHECK_EQ(counts[0] + counts[1], 400); });
}

TEST("an object moves with its children and their posted events") {
    const Application app;
    Servant parent, child;
    Running thread;
    child.setParent(&parent);
    Gate done;
    post(child, [&] {
        note(thread.where());
        done.open();
    });
    parent.moveToThread(&thread);
    CHECK(child.thread() == &thread);
    done.wait();
    CHECK_EQ(turn(), "there");
}

TEST("an object moves with its timers") {
    const Application app;
    QTimer timer;
    Running thread;
    Gate done;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        timer.stop();
        note(thread.where());
        done.open();
    });
    timer.start(1);
    timer.moveToThread(&thread);
    done.wait();
    CHECK_EQ(turn(), "there");
}

TEST("an object with a parent cannot be moved, nor one that lives in another thread") {
    const Application app;
    QObject parent, child(&parent), away;
    Running thread;
    Warnings warnings;
    child.moveToThread(&thread);
    CHECK_CONTAINS(warnings.take(), "Cannot move objects with a parent");
    CHECK(child.thread() == QThread::currentThread());
    away.moveToThread(&thread);
    away.moveToThread(QThread::currentThread());
    CHECK_CONTAINS(warnings.take(), "is not the object's thread");
    CHECK(away.thread() == &thread);
}

TEST("a parent in another thread is refused") {
    const Application app;
    QObject parent;
    Warnings warnings;
    Doing thread([&] {
        QObject child;
        child.setParent(&parent);
        CHECK(child.parent() == nullptr);
    });
    thread.start();
    thread.wait();
    CHECK_CONTAINS(warnings.take(), "in a different thread");
    CHECK(parent.children().isEmpty());
}

TEST("what waits for deletion when a thread ends is deleted in that thread") {
    const Application app;
    Doing thread([] {});
    auto *node = new Node("node");
    node->lastWish = [&] { note(QThread::currentThread() == &thread); };
    node->moveToThread(&thread);
    QObject::connect(&thread, &QThread::finished, node, &QObject::deleteLater);
    thread.start();
    thread.wait();
    CHECK_EQ(notes(), "~node, true");
}

TEST("an object may outlive its QThread") {
    const Application app;
    Servant servant;
    {
        QThread thread;
        servant.moveToThread(&thread);
    }
    post(servant, "never");
    CHECK_EQ(turn(), "");
}

} // namespace w24
