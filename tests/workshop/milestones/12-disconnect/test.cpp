#include "../10-connect/parts.h"
#include "harness.h"
#include "warnings.h"

namespace w12 {

/// A button whose two signals each reach two lamps.
struct Wired {
    Wired() {
        for (Lamp *lamp : {&a, &b}) {
            QObject::connect(&button, SIGNAL(pressed()), lamp, SLOT(flash()));
            QObject::connect(&button, SIGNAL(moved(int)), lamp, SLOT(dim(int)));
        }
    }

    std::string emitBoth() {
        emit button.pressed();
        emit button.moved(1);
        return notes();
    }

    Button button;
    Lamp a{"a"}, b{"b"};
};

QMetaObject::Connection wire(Button &button, Lamp &lamp) {
    return QObject::connect(&button, SIGNAL(pressed()), &lamp, SLOT(flash()));
}

TEST("disconnect() removes what matches, and says whether anything did") {
    Wired w;
    CHECK(QObject::disconnect(&w.button, SIGNAL(moved( int )), &w.a, SLOT(dim( int ))));
    CHECK(!QObject::disconnect(&w.button, SIGNAL(moved(int)), &w.a, SLOT(dim(int))));
    CHECK(!QObject::disconnect(&w.button, SIGNAL(moved(int)), &w.b, SLOT(flash())));
    CHECK_EQ(w.emitBoth(), "a, b, b 1");
    CHECK_EQ(w.button.count(SIGNAL(moved(int))), 1);
}

TEST("disconnect() removes every duplicate") {
    Wired w;
    wire(w.button, w.b);
    wire(w.button, w.b);
    QObject::disconnect(&w.button, SIGNAL(pressed()), &w.b, SLOT(flash()));
    CHECK_EQ(w.emitBoth(), "a, a 1, b 1");
}

TEST("null stands for any signal, any receiver or any slot") {
    Wired first, second, third;
    CHECK(QObject::disconnect(&first.button, nullptr, &first.a, nullptr));
    CHECK_EQ(first.emitBoth(), "b, b 1");
    CHECK(QObject::disconnect(&second.button, SIGNAL(pressed()), nullptr, nullptr));
    CHECK_EQ(second.emitBoth(), "a 1, b 1");
    CHECK(QObject::disconnect(&third.button, nullptr, nullptr, nullptr));
    CHECK_EQ(third.emitBoth(), "");
}

TEST("an unknown name is not taken for null, and removes nothing") {
    Wired w;
    const Warnings quiet;
    const QObject *nobody = nullptr;
    CHECK(!QObject::disconnect(&w.button, SIGNAL(hit()), nullptr, nullptr));
    CHECK(!QObject::disconnect(&w.button, nullptr, &w.a, SLOT(glow())));
    CHECK(!QObject::disconnect(&w.button, nullptr, nullptr, SLOT(flash())));
    CHECK(!QObject::disconnect(nobody, nullptr, &w.a, nullptr));
    CHECK_EQ(w.emitBoth(), "a, b, a 1, b 1");
}

TEST("a handle removes its own connection, once") {
    Button button;
    Lamp lamp;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy is what is tested.
    const QMetaObject::Connection handle = wire(button, lamp), copy = handle;
    wire(button, lamp);
    CHECK(QObject::disconnect(handle));
    CHECK(!copy);
    CHECK(!QObject::disconnect(copy));
    CHECK(!QObject::disconnect(QMetaObject::Connection()));
    emit button.pressed();
    CHECK_EQ(notes(), "lamp");
}

TEST("the order holds after the first, a middle or the last connection has gone") {
    const char *expected[] = {"b, c, d", "a, c, d", "a, b, d"};
    for (int gone = 0; gone < 3; ++gone) {
        Button button;
        Lamp a("a"), b("b"), c("c"), d("d");
        const QMetaObject::Connection handles[] = {wire(button, a), wire(button, b),
                                                   wire(button, c)};
        QObject::disconnect(handles[gone]);
        wire(button, d);
        emit button.pressed();
        CHECK_EQ(notes(), expected[gone]);
    }
}

TEST("a receiver that dies is disconnected from all its senders") {
    Button first, second;
    Lamp stays("stays");
    auto *dies = new Lamp("dies");
    for (Button *button : {&first, &second, &first})
        wire(*button, *dies);
    wire(first, stays);
    delete dies;
    emit first.pressed();
    emit second.pressed();
    CHECK_EQ(notes(), "stays");
    CHECK_EQ(first.count(SIGNAL(pressed())), 1);
}

TEST("senders may die in any order before their receiver") {
    Lamp lamp;
    Button *buttons[] = {new Button, new Button, new Button, new Button};
    for (Button *button : buttons)
        wire(*button, lamp);
    for (const int index : {1, 3, 0})
        delete buttons[index];
    emit buttons[2]->pressed();
    delete buttons[2];
    CHECK_EQ(notes(), "lamp");
}

TEST("a handle may outlive either end, and is then false") {
    Button button;
    Lamp lamp;
    QMetaObject::Connection handles[2];
    {
        Button otherButton;
        Lamp otherLamp;
        handles[0] = wire(otherButton, lamp);
        handles[1] = wire(button, otherLamp);
    }
    for (const QMetaObject::Connection &handle : handles) {
        CHECK(!handle);
        CHECK(!QObject::disconnect(handle));
    }
}

TEST("an object that is connected to itself can die") {
    auto *button = new Button;
    const auto handle = QObject::connect(button, SIGNAL(moved(int)), button, SLOT(enable()));
    delete button;
    CHECK(!handle);
}

} // namespace w12
