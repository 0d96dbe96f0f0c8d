#include "harness.h"
#include "phone.h"

namespace w14 {

void wire(Phone &from, Phone &to) {
    QObject::connect(&from, SIGNAL(hungUp()), &to, SLOT(answer()));
}

TEST("in a slot sender() is the object that emitted, and outside it is null") {
    Phone a("a"), b("b"), home("home");
    CHECK_EQ(home.caller(), "nobody");
    wire(a, home);
    wire(b, home);
    emit b.hungUp();
    emit a.hungUp();
    home.answer();
    CHECK_EQ(notes(), "b, a, nobody");
}

TEST("each receiver has a sender of its own") {
    Phone a("a"), home("home"), next("next"), idle("idle");
    wire(a, home);
    wire(a, idle);
    wire(home, next);
    home.action = [&] { emit home.hungUp(); };
    next.action = [&] { note(home.caller(), next.caller(), idle.caller()); };
    emit a.hungUp();
    CHECK_EQ(notes(), "a, home, a home nobody, a");
}

TEST("after an inner call of the same receiver, sender() is the outer one again") {
    Phone a("a"), b("b"), home("home");
    wire(a, home);
    wire(b, home);
    home.action = [&] {
        emit b.hungUp();
        note(home.caller());
    };
    emit a.hungUp();
    CHECK_EQ(notes(), "a, b, a");
}

TEST("sender() is null once the sender has died") {
    Phone home("home");
    auto *a = new Phone("a");
    wire(*a, home);
    home.action = [&] {
        delete a;
        note(home.caller());
    };
    emit a->hungUp();
    CHECK_EQ(notes(), "a, nobody");
}

TEST("a blocked object emits nothing, then or later, but still receives") {
    Phone a("a"), b("b");
    wire(a, b);
    wire(b, a);
    a.blockSignals(true);
    emit a.hungUp();
    emit b.hungUp();
    a.blockSignals(false);
    CHECK_EQ(notes(), "b");
    emit a.hungUp();
    CHECK_EQ(notes(), "a");
}

TEST("blockSignals() returns the earlier setting, and does not count") {
    Phone phone("phone");
    CHECK(!phone.blockSignals(true));
    CHECK(phone.blockSignals(true));
    CHECK(phone.signalsBlocked());
    CHECK(phone.blockSignals(false));
    CHECK(!phone.signalsBlocked());
}

TEST("each default argument adds a shorter method, right after the longer one") {
    const QMetaObject &m = Phone::staticMetaObject;
    const int full = m.indexOfSlot("ring(int,QString)");
    CHECK(full >= 0);
    CHECK_EQ(m.indexOfSlot("ring(int)"), full + 1);
    CHECK_EQ(m.indexOfSlot("ring()"), full + 2);
    CHECK_EQ(m.indexOfSignal("called()"), m.indexOfSignal("called(int)") + 1);
}

TEST("a shorter slot is called with the default values") {
    Phone a("a"), b("b");
    QObject::connect(&a, SIGNAL(called(int)), &b, SLOT(ring()));
    QObject::connect(&a, SIGNAL(called(int)), &b, SLOT(ring(int)));
    QObject::connect(&a, SIGNAL(called(int)), &b, SLOT(dial()));
    emit a.called(5);
    CHECK_EQ(notes(), "2 la, 5 la, 2");
}

TEST("both forms of a signal with a default argument are one signal") {
    Phone a("a"), b("b");
    QObject::connect(&a, SIGNAL(called()), &b, SLOT(answer()));
    QObject::connect(&a, SIGNAL(called(int)), &b, SLOT(ring(int)));
    emit a.called();
    CHECK_EQ(notes(), "a, 110 la");
    QObject::disconnect(&a, SIGNAL(called()), nullptr, nullptr);
    emit a.called(7);
    CHECK_EQ(notes(), "");
}

} // namespace w14
