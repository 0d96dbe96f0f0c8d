#include "../10-connect/parts.h"
#include "harness.h"
#include "warnings.h"

namespace w16 {

struct Padding {
    virtual ~Padding() = default;
    long unused = 0;
};

/// Moc never sees it, and its QObject is not at its start.
struct Meter : Padding, QObject {
    void measure(double value) { note(unit, value / 2); }
    virtual void reset() { note("Meter resets"); }
    const char *unit = "volts";
};

struct FineMeter : Meter {
    void reset() override { note("FineMeter resets"); }
};

TEST("a signal is connected to a member function by two pointers") {
    Button button;
    Lamp lamp;
    CHECK(QObject::connect(&button, &Button::typed, &lamp, &Lamp::repeat));
    emit button.typed("hello", 3);
    CHECK_EQ(notes(), "lamp hello 3");
}

TEST("the function may take fewer arguments, be const and return something") {
    Button button;
    Lamp lamp;
    QObject::connect(&button, &Button::typed, &lamp, &Lamp::show);
    QObject::connect(&button, &Button::typed, &lamp, &Lamp::brightness);
    emit button.typed("hello", 3);
    CHECK_EQ(notes(), "lamp hello, lamp is asked");
}

TEST("the function need not be a slot, and an argument is converted for it") {
    Button button;
    Meter meter;
    QObject::connect(&button, &Button::moved, &meter, &Meter::measure);
    emit button.moved(5);
    CHECK_EQ(notes(), "volts 2.5");
}

TEST("either end may be of a subclass, and a virtual function stays virtual") {
    BigButton button;
    FineMeter meter;
    QObject::connect(&button, &BigButton::pressed, &meter, &Meter::reset);
    emit button.pressed();
    CHECK_EQ(notes(), "FineMeter resets");
}

TEST("both forms of connect() share one order, and a signal may be the slot") {
    BigButton button;
    Lamp a("a"), b("b");
    QObject::connect(&button, &Button::moved, &button, &BigButton::held);
    QObject::connect(&button, SIGNAL(held(int)), &a, SLOT(dim(int)));
    QObject::connect(&button, &BigButton::held, &b, &Lamp::dim);
    QObject::connect(&button, SIGNAL(held(int)), &a, SLOT(flash()));
    emit button.moved(1);
    CHECK_EQ(notes(), "a 1, b 1, a");
}

TEST("a function that is no signal, or a null end, is refused with a warning") {
    Button button;
    Lamp lamp, *noLamp = nullptr;
    Warnings warnings;
    CHECK(!QObject::connect(&button, &Button::enable, &lamp, &Lamp::flash));
    CHECK_CONTAINS(warnings.take(), "signal not found");
    CHECK(!QObject::connect(&button, &Button::pressed, noLamp, &Lamp::flash));
    CHECK_CONTAINS(warnings.take(), "invalid nullptr parameter");
}

TEST("disconnect() by pointers removes that function's connections and no others") {
    Button button, other;
    Lamp lamp;
    QObject::connect(&button, &Button::moved, &lamp, &Lamp::flash);
    QObject::connect(&button, &Button::moved, &lamp, &Lamp::dim);
    QObject::connect(&button, &Button::moved, &other, &Button::pressed);
    CHECK(!QObject::disconnect(&button, &Button::moved, &other, &Button::enable));
    CHECK(!QObject::disconnect(&button, &Button::enable, &lamp, &Lamp::flash));
    CHECK(QObject::disconnect(&button, &Button::moved, &lamp, &Lamp::flash));
    emit button.moved(1);
    CHECK_EQ(notes(), "lamp 1");
}

TEST("UniqueConnection compares the pointers") {
    Button button, other;
    const auto unique = Qt::UniqueConnection;
    CHECK(QObject::connect(&button, &Button::moved, &other, &Button::enable, unique));
    CHECK(QObject::connect(&button, &Button::moved, &other, &Button::pressed, unique));
    CHECK(!QObject::connect(&button, &Button::moved, &other, &Button::enable, unique));
}

TEST("such a connection ends with its receiver, or by a disconnect() with nulls") {
    Button button;
    Lamp stays("stays");
    {
        Lamp dies("dies");
        QObject::connect(&button, &Button::pressed, &dies, &Lamp::flash);
    }
    QObject::connect(&button, &Button::pressed, &stays, &Lamp::flash);
    emit button.pressed();
    CHECK(QObject::disconnect(&button, nullptr, &stays, nullptr));
    emit button.pressed();
    CHECK_EQ(notes(), "stays");
}

} // namespace w16
