#include "../10-connect/parts.h"
#include "harness.h"

namespace w13 {

/// A button that flashes three lamps. A test may delete any of them, and set it to null.
struct Row {
    Row() {
        for (Lamp *lamp : {a, b, c})
            wire(lamp);
    }

    ~Row() {
        delete button;
        for (Lamp *lamp : {a, b, c})
            delete lamp;
    }

    void wire(Lamp *lamp) { QObject::connect(button, SIGNAL(pressed()), lamp, SLOT(flash())); }
    void cut(Lamp *lamp) { QObject::disconnect(button, nullptr, lamp, nullptr); }

    std::string press() {
        emit button->pressed();
        return notes();
    }

    Button *button = new Button;
    Lamp *a = new Lamp("a"), *b = new Lamp("b"), *c = new Lamp("c");
};

TEST("a slot may disconnect itself, and the others still run") {
    Row row;
    row.a->action = [&] { row.cut(row.a); };
    CHECK_EQ(row.press(), "a, b, c");
    CHECK_EQ(row.press(), "b, c");
}

TEST("a connection that is removed during an emit is not called by it") {
    Row row;
    row.a->action = [&] { row.cut(row.b); };
    CHECK_EQ(row.press(), "a, c");
}

TEST("a slot may disconnect itself and then the next one") {
    Row row;
    row.a->action = [&] {
        row.cut(row.a);
        row.cut(row.b);
    };
    CHECK_EQ(row.press(), "a, c");
}

TEST("a connection that is removed during an emit is gone at once for all who ask") {
    Row row;
    const auto handle = QObject::connect(row.button, SIGNAL(pressed()), row.a, SLOT(brightness()));
    const auto copy = handle;
    row.a->action = [&] {
        CHECK(QObject::disconnect(handle));
        CHECK(!copy);
        CHECK(!QObject::disconnect(copy));
        CHECK_EQ(row.button->count(SIGNAL(pressed())), 3);
    };
    CHECK_EQ(row.press(), "a, b, c");
}

TEST("a connection that is made during an emit waits for the next") {
    Row row;
    row.a->action = [&] { row.wire(row.a); };
    CHECK_EQ(row.press(), "a, b, c");
    CHECK_EQ(row.press(), "a, b, c, a");
}

TEST("a new connection waits even if the last of the old ones is removed") {
    Row row;
    row.a->action = [&] {
        row.cut(row.c);
        row.wire(row.c);
    };
    CHECK_EQ(row.press(), "a, b");
    CHECK_EQ(row.press(), "a, b, c");
}

TEST("a slot may connect other signals of the sender") {
    Row row;
    row.a->action = [&] {
        for (int i = 0; i < 20; ++i)
            QObject::connect(row.button, SIGNAL(typed(QString, int)), row.a, SLOT(flash()));
    };
    CHECK_EQ(row.press(), "a, b, c");
}

TEST("a slot may delete its own object, or a later receiver") {
    Row row;
    row.a->action = [&] {
        delete std::exchange(row.a, nullptr);
        delete std::exchange(row.b, nullptr);
    };
    CHECK_EQ(row.press(), "a, c");
}

TEST("a slot may delete the sender, which ends the emit") {
    Row row;
    row.b->action = [&] { delete std::exchange(row.button, nullptr); };
    CHECK_EQ(row.press(), "a, b");
}

TEST("a slot may emit the same signal, and the inner emit ends first") {
    Row row;
    row.b->action = [&] { emit row.button->pressed(); };
    CHECK_EQ(row.press(), "a, b, a, b, c, c");
}

TEST("the end of an inner emit frees nothing that an outer one needs") {
    Row row;
    row.a->action = [&] {
        row.cut(row.a);
        row.cut(row.b);
        emit row.button->pressed();
    };
    CHECK_EQ(row.press(), "a, c, c");
}

TEST("the sender may die in an inner emit, which ends the outer one too") {
    Row row;
    row.a->action = [&] { emit row.button->pressed(); };
    row.b->action = [&] { delete std::exchange(row.button, nullptr); };
    CHECK_EQ(row.press(), "a, a, b");
}

} // namespace w13
