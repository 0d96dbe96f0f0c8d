#include "../18-tree/node.h"
#include "harness.h"
#include "posting.h"

#include <QEventLoop>

#include <memory>

namespace w21 {

TEST("posted events wait for the loop, which delivers them in order, once") {
    const Application app;
    Servant a, b;
    post(a, "1");
    post(b, "2");
    post(a, "3");
    CHECK_EQ(notes(), "");
    CHECK_EQ(turn(), "1, 2, 3");
    CHECK_EQ(turn(), "");
}

TEST("an event that a handler posts waits for the next turn") {
    const Application app;
    Servant servant;
    post(servant, [&] { post(servant, "later"); });
    post(servant, "now");
    CHECK_EQ(turn(), "now");
    CHECK_EQ(turn(), "later");
}

TEST("the events of an object that dies are deleted, and not delivered") {
    const Application app;
    Servant killer, *victim = new Servant;
    auto proof = std::make_shared<int>();
    post(killer, [&] { delete victim; });
    post(*victim, [proof] { note("victim"); });
    post(*victim, "victim");
    post(killer, [&] { note("copies", proof.use_count()); });
    CHECK_EQ(turn(), "copies 1");
}

TEST("a handler may call processEvents(), and each event is still delivered once") {
    const Application app;
    Servant servant;
    post(servant, [&] {
        post(servant, "third");
        QCoreApplication::processEvents();
        note("first returns");
    });
    post(servant, "second");
    CHECK_EQ(turn(), "second, third, first returns");
}

TEST("exec() runs until exit(), returns its code, and can be run again") {
    const Application app;
    Servant servant;
    post(servant, [&] { post(servant, [] { QCoreApplication::exit(7); }); });
    CHECK_EQ(QCoreApplication::exec(), 7);
    post(servant, [] { QMetaObject::invokeMethod(qApp, "quit"); });
    CHECK_EQ(QCoreApplication::exec(), 0);
}

TEST("a loop in a handler delivers events, and its exit() ends no other loop") {
    const Application app;
    Servant servant;
    post(servant, [&] {
        QEventLoop inner;
        post(servant, [&] { inner.exit(3); });
        note("inner gives", inner.exec());
        post(servant, [] { QCoreApplication::exit(4); });
    });
    CHECK_EQ(QCoreApplication::exec(), 4);
    CHECK_EQ(notes(), "inner gives 3");
}

TEST("the application's exit() ends the inner loops too") {
    const Application app;
    Servant servant;
    post(servant, [&] {
        post(servant, [] { QCoreApplication::exit(5); });
        QEventLoop().exec();
        note("inner has ended");
    });
    CHECK_EQ(QCoreApplication::exec(), 5);
    CHECK_EQ(notes(), "inner has ended");
}

TEST("a quit() before exec() is forgotten") {
    const Application app;
    Servant servant;
    QEventLoop loop;
    loop.quit();
    post(servant, [&] { loop.exit(1); });
    CHECK_EQ(loop.exec(), 1);
    QCoreApplication::quit();
    post(servant, [] { QCoreApplication::exit(2); });
    CHECK_EQ(QCoreApplication::exec(), 2);
}

TEST("deleteLater() deletes the object once, when a loop runs") {
    const Application app;
    Servant servant;
    auto *node = new Node("node");
    node->deleteLater();
    QMetaObject::invokeMethod(node, "deleteLater");
    CHECK_EQ(turn(), ""); // No loop is running.
    post(servant, [] {
        note("next");
        QCoreApplication::quit();
    });
    QCoreApplication::exec();
    CHECK_EQ(notes(), "~node, next");
}

TEST("deleteLater() in a handler waits until that handler has returned") {
    const Application app;
    Servant servant;
    post(servant, [&] {
        (new Node("node"))->deleteLater();
        QCoreApplication::processEvents();
        QEventLoop inner;
        post(servant, [&] { inner.quit(); });
        inner.exec();
        note("returns");
        post(servant, [] {
            note("next");
            QCoreApplication::quit();
        });
    });
    QCoreApplication::exec();
    CHECK_EQ(notes(), "returns, ~node, next");
}

TEST("what waits for deletion when the application's loop ends is deleted then") {
    const Application app;
    Servant servant;
    post(servant, [] {
        (new Node("node"))->deleteLater();
        QCoreApplication::quit();
    });
    QCoreApplication::exec();
    CHECK_EQ(notes(), "~node");
}

} // namespace w21
