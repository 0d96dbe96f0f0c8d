#include "handlers.h"
#include "harness.h"

namespace w20 {

struct Filter : QObject {
    explicit Filter(const char *text) : name(text) {}

    bool eventFilter(QObject *object, QEvent *event) override {
        if (event->type() != QEvent::User)
            return false;
        note(name);
        watched = object;
        const bool result = stops;
        if (const auto once = std::exchange(action, {}))
            once();
        return result;
    }

    const char *name;
    bool stops = false;
    QObject *watched = nullptr;
    Action action;
};

struct Parent : QObject {
    void childEvent(QChildEvent *event) override {
        note(event->type() == QEvent::ChildAdded ? "added" : "removed", children().size());
        last = event->child();
    }

    QObject *last = nullptr;
};

std::string send(QObject &receiver) {
    Job job("handler");
    QCoreApplication::sendEvent(&receiver, &job);
    return notes();
}

TEST("instance() and qApp are the application while it lives, and null otherwise") {
    {
        Application app;
        CHECK(QCoreApplication::instance() == &app && qApp == &app);
    }
    CHECK(QCoreApplication::instance() == nullptr);
}

TEST("sendEvent() calls event() at once, and returns its result") {
    struct Picky : QObject {
        bool event(QEvent *event) override { return event->type() == QEvent::User + 1; }
    };
    const Application app;
    Picky picky;
    QEvent liked(QEvent::Type(QEvent::User + 1)), other(QEvent::User);
    CHECK(QCoreApplication::sendEvent(&picky, &liked));
    CHECK(!QCoreApplication::sendEvent(&picky, &other));
}

TEST("QObject::event() hands each type from User on to customEvent(), and no unknown one") {
    const Application app;
    Servant servant;
    CHECK_EQ(send(servant), "handler");
    QObject plain;
    QEvent custom(QEvent::Type(QEvent::User + 9)), unknown(QEvent::Type(QEvent::User - 1));
    CHECK(QCoreApplication::sendEvent(&plain, &custom));
    CHECK(!QCoreApplication::sendEvent(&servant, &unknown));
}

TEST("a parent hears of a child after its list has changed") {
    const Application app;
    Parent parent;
    auto *child = new QObject(&parent);
    CHECK(parent.last == child);
    child->setParent(nullptr);
    child->setParent(&parent);
    delete child;
    CHECK_EQ(notes(), "added 1, removed 0, added 1, removed 0");
}

TEST("a parent that is dying gets no events about its children") {
    struct Spy : QObject {
        bool eventFilter(QObject *, QEvent *event) override {
            note(event->type() == QEvent::ChildRemoved ? "removed" : "other");
            return false;
        }
    };
    const Application app;
    Spy spy;
    auto *parent = new QObject;
    new QObject(parent);
    parent->installEventFilter(&spy);
    delete parent;
    CHECK_EQ(notes(), "");
}

TEST("filters see an event before its receiver, the newest first") {
    const Application app;
    Servant servant;
    Filter a("a"), b("b");
    servant.installEventFilter(&a);
    servant.installEventFilter(&b);
    CHECK_EQ(send(servant), "b, a, handler");
    CHECK(a.watched == &servant);
    servant.installEventFilter(&a); // It moves to the front, and is not there twice.
    CHECK_EQ(send(servant), "a, b, handler");
}

TEST("a filter that returns true stops the event, and sendEvent() returns true") {
    const Application app;
    Servant servant;
    Filter a("a"), b("b");
    b.stops = true;
    servant.installEventFilter(&a);
    servant.installEventFilter(&b);
    Job job("handler");
    CHECK(QCoreApplication::sendEvent(&servant, &job));
    CHECK_EQ(notes(), "b");
}

TEST("a filter that is removed, or has died, sees nothing more") {
    const Application app;
    Servant servant;
    Filter removed("removed");
    {
        Filter dead("dead");
        servant.installEventFilter(&dead);
    }
    servant.installEventFilter(&removed);
    servant.removeEventFilter(&removed);
    CHECK_EQ(send(servant), "handler");
}

TEST("while it runs, a filter may remove itself and remove or delete a later one") {
    const Application app;
    Servant servant;
    Filter a("a"), b("b"), d("d"), *c = new Filter("c");
    for (Filter *filter : {&d, c, &b, &a})
        servant.installEventFilter(filter);
    a.action = [&] {
        servant.removeEventFilter(&a);
        servant.removeEventFilter(&b);
        delete c;
    };
    CHECK_EQ(send(servant), "a, d, handler");
}

TEST("a filter may delete the receiver, if it stops the event") {
    const Application app;
    auto *servant = new Servant;
    Filter filter("filter");
    filter.stops = true;
    filter.action = [&] { delete servant; };
    servant->installEventFilter(&filter);
    CHECK_EQ(send(*servant), "filter");
}

} // namespace w20
