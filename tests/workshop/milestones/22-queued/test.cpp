#include "../10-connect/parts.h"
#include "../21-event-loop/posting.h"
#include "courier.h"
#include "harness.h"
#include "warnings.h"

#include <QMetaType>

namespace w22 {

constexpr Qt::ConnectionType queued = Qt::QueuedConnection;

TEST("a queued slot runs from the loop, in one order with the posted events") {
    const Application app;
    Servant servant;
    Button button;
    Lamp a("a"), b("b");
    QObject::connect(&button, SIGNAL(moved(int)), &a, SLOT(dim(int)), queued);
    QObject::connect(&button, &Button::moved, &b, &Lamp::dim, queued);
    QObject::connect(&button, &Button::moved, [] { note("direct"); });
    emit button.moved(1);
    post(servant, "event");
    emit button.moved(2);
    CHECK_EQ(notes(), "direct, direct");
    CHECK_EQ(turn(), "a 1, b 1, event, a 2, b 2");
}

TEST("the arguments are copied at the emit") {
    const Application app;
    Button button;
    Lamp lamp;
    QObject::connect(&button, &Button::typed, &lamp, &Lamp::repeat, queued);
    {
        QString text = "what the text was when it was emitted";
        emit button.typed(text, 1);
        text = "changed";
    }
    CHECK_EQ(turn(), "lamp what the text was when it was emitted 1");
}

TEST("a registered type is copied, and the copy freed, whether it is delivered or not") {
    const Application app;
    qRegisterMetaType<Parcel>("Parcel");
    Courier from, to, *gone = new Courier;
    for (Courier *receiver : {&to, gone})
        QObject::connect(&from, SIGNAL(sent(Parcel)), receiver, SLOT(take(Parcel)), queued);
    Parcel parcel;
    parcel.weight = 3;
    emit from.sent(parcel);
    delete gone;
    CHECK_EQ(turn(), "parcel 3");
    CHECK_EQ(Parcel::alive, 1);
}

TEST("an unregistered type gives a warning, and no call") {
    const Application app;
    Courier from, to;
    Warnings warnings;
    QObject::connect(&from, &Courier::whispered, &to, &Courier::keep, queued);
    emit from.whispered(Secret());
    CHECK_EQ(turn(), "");
    CHECK_CONTAINS(warnings.take(), "Cannot queue arguments of type 'Secret'");
}

TEST("any pointer can be queued") {
    const Application app;
    Courier from;
    Secret secret;
    QObject::connect(
        &from, &Courier::pointed, &from, [&](Secret *where) { note(where == &secret); }, queued);
    emit from.pointed(&secret);
    CHECK_EQ(turn(), "true");
}

TEST("a call that is in the queue arrives even if the connection is gone by then") {
    const Application app;
    QObject context;
    auto *button = new Button;
    const std::string text = "a capture that is long enough for the heap";
    QObject::connect(
        button, &Button::pressed, &context, [text] { note(text); }, queued);
    emit button->pressed();
    delete button;
    CHECK_EQ(turn(), text);
}

TEST("in a queued slot sender() is the sender, unless that has died") {
    const Application app;
    Courier to, stays, *dies = new Courier;
    stays.setObjectName("stays");
    for (Courier *from : {&stays, dies}) {
        QObject::connect(from, &Courier::arrived, &to, &Courier::greet, queued);
        emit from->arrived();
    }
    delete dies;
    CHECK_EQ(turn(), "stays, nobody");
}

TEST("a connection can be queued and unique at once") {
    const Application app;
    Button button;
    Lamp lamp;
    const auto both = Qt::ConnectionType(Qt::QueuedConnection | Qt::UniqueConnection);
    QObject::connect(&button, &Button::pressed, &lamp, &Lamp::flash, both);
    QObject::connect(&button, &Button::pressed, &lamp, &Lamp::flash, both);
    emit button.pressed();
    CHECK_EQ(notes(), "");
    CHECK_EQ(turn(), "lamp");
}

TEST("invokeMethod() queues a call by name, with copies of its arguments") {
    const Application app;
    Lamp lamp;
    CHECK(QMetaObject::invokeMethod(&lamp, "repeat", queued, Q_ARG(QString, "hi"), Q_ARG(int, 2)));
    CHECK_EQ(notes(), "");
    CHECK_EQ(turn(), "lamp hi 2");
}

TEST("invokeMethod() cannot queue a call that wants a result or has an unregistered type") {
    const Application app;
    const Warnings quiet;
    Lamp lamp;
    Courier courier;
    int result = 0;
    CHECK(!QMetaObject::invokeMethod(&lamp, "brightness", queued, Q_RETURN_ARG(int, result)));
    CHECK(!QMetaObject::invokeMethod(&courier, "keep", queued, Q_ARG(Secret, Secret())));
    CHECK_EQ(turn(), "");
}

TEST("invokeMethod() calls a lambda now, or queues it for its context") {
    const Application app;
    QObject stays, *dies = new QObject;
    for (QObject *context : {&stays, dies})
        CHECK(QMetaObject::invokeMethod(
            context, [] { note("later"); }, queued));
    CHECK(QMetaObject::invokeMethod(&stays, [] { note("now"); }));
    delete dies;
    CHECK_EQ(turn(), "now, later");
}

} // namespace w22
