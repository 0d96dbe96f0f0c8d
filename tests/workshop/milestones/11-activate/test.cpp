#include "../10-connect/parts.h"
#include "harness.h"

namespace w11 {

TEST("an emit calls the slot before it returns, with the signal's arguments") {
    Lamp lamp;
    Button button;
    QObject::connect(&button, SIGNAL(typed(QString, int)), &lamp, SLOT(repeat(QString, int)));
    emit button.typed("hello", 3);
    CHECK_EQ(notes(), "lamp hello 3");
}

TEST("an emit calls only the connections of that signal and that object") {
    Lamp lamp;
    Button button, other;
    emit button.typed("nobody listens", 1);
    QObject::connect(&button, SIGNAL(pressed()), &lamp, SLOT(flash()));
    emit button.moved(1);
    emit button.typed("nor to this", 1);
    emit other.pressed();
    CHECK_EQ(notes(), "");
}

TEST("slots run in the order in which they were connected") {
    Lamp a("a"), b("b"), c("c");
    Button button;
    for (Lamp *lamp : {&b, &c, &a, &b})
        QObject::connect(&button, SIGNAL(pressed()), lamp, SLOT(flash()));
    emit button.pressed();
    CHECK_EQ(notes(), "b, c, a, b");
}

TEST("a slot gets the signal's first arguments, and its result is dropped") {
    Lamp lamp;
    Button button;
    QObject::connect(&button, SIGNAL(typed(QString, int)), &lamp, SLOT(show(QString)));
    QObject::connect(&button, SIGNAL(typed(QString, int)), &lamp, SLOT(brightness()));
    emit button.typed("hello", 3);
    CHECK_EQ(notes(), "lamp hello, lamp is asked");
}

TEST("the signals of a subclass and of its base each reach their own slots") {
    Lamp own("own"), inherited("inherited");
    BigButton button;
    QObject::connect(&button, SIGNAL(held(int)), &own, SLOT(dim(int)));
    QObject::connect(&button, SIGNAL(pressed()), &inherited, SLOT(flash()));
    emit button.held(2);
    emit button.pressed();
    CHECK_EQ(notes(), "own 2, inherited");
}

TEST("a signal that is connected to a signal emits it") {
    Lamp lamp;
    BigButton second, first;
    QObject::connect(&first, SIGNAL(moved(int)), &second, SIGNAL(held(int)));
    QObject::connect(&second, SIGNAL(held(int)), &lamp, SLOT(dim(int)), Qt::DirectConnection);
    emit first.moved(4);
    CHECK_EQ(notes(), "lamp 4");
}

TEST("UniqueConnection refuses only the same signal, receiver and slot") {
    Lamp a("a"), b("b");
    Button button;
    const auto unique = [&](const char *signal, Lamp &lamp, const char *slot) -> bool {
        return QObject::connect(&button, signal, &lamp, slot, Qt::UniqueConnection);
    };
    QObject::connect(&button, SIGNAL(moved(int)), &a, SLOT(flash()));
    CHECK(!unique(SIGNAL(moved(int)), a, SLOT(flash())));
    CHECK(unique(SIGNAL(moved(int)), b, SLOT(flash())));
    CHECK(unique(SIGNAL(moved(int)), a, SLOT(dim(int))));
    CHECK(unique(SIGNAL(pressed()), a, SLOT(flash())));
    emit button.moved(5);
    CHECK_EQ(notes(), "a, b, a 5");
}

TEST("setObjectName() emits objectNameChanged() if the name changes") {
    Lamp lamp;
    Button button;
    QObject::connect(&button, SIGNAL(objectNameChanged(QString)), &lamp, SLOT(show(QString)));
    button.setObjectName("ok");
    button.setObjectName("ok");
    emit button.pressed();
    CHECK_EQ(notes(), "lamp ok");
}

} // namespace w11
