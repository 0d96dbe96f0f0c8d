#include "harness.h"
#include "parts.h"
#include "warnings.h"

namespace w10 {

/// Checks that this connect() is refused, and returns its warning.
std::string refusal(const char *signal, const char *method) {
    Button button;
    Lamp lamp;
    Warnings warnings;
    const bool isMade = QObject::connect(&button, signal, &lamp, method);
    CHECK(!isMade);
    CHECK_EQ(button.count(SIGNAL(pressed())) + button.count(SIGNAL(moved(int))), 0);
    return warnings.take();
}

TEST("SIGNAL and SLOT put a digit before the signature") {
    CHECK_EQ(SIGNAL(moved(int)), "2moved(int)");
    CHECK_EQ(SLOT(dim(int)), "1dim(int)");
}

TEST("connect() returns a handle that is true, and an empty handle is false") {
    Lamp lamp;
    Button button;
    const bool isMade = QObject::connect(&button, SIGNAL(moved(int)), &lamp, SLOT(dim(int)));
    CHECK(isMade);
    CHECK(!QMetaObject::Connection());
}

TEST("receivers() counts the connections of one signal of one object") {
    Lamp lamp;
    Button button, other;
    QObject::connect(&button, SIGNAL(pressed()), &lamp, SLOT(flash()));
    QObject::connect(&button, SIGNAL(pressed()), &lamp, SLOT(flash()));
    CHECK_EQ(button.count(SIGNAL(pressed())), 2);
    CHECK_EQ(button.count(SIGNAL(moved(int))), 0);
    CHECK_EQ(other.count(SIGNAL(pressed())), 0);
}

TEST("a subclass's signal is not confused with one of its base class") {
    Lamp lamp;
    BigButton button;
    CHECK(QObject::connect(&button, SIGNAL(held(int)), &lamp, SLOT(dim(int))));
    CHECK_EQ(button.count(SIGNAL(pressed())), 0);
    CHECK(QObject::connect(&button, SIGNAL(pressed()), &lamp, SLOT(flash())));
    CHECK_EQ(button.count(SIGNAL(held(int))), 1);
}

TEST("both signatures are normalised") {
    Lamp lamp;
    Button button;
    CHECK(QObject::connect(&button, SIGNAL(typed( const QString &, int )), &lamp,
                                           SLOT(repeat(QString const &, int))));
    CHECK_EQ(button.count(SIGNAL(typed(QString, int))), 1);
}

TEST("a slot may take fewer arguments than the signal, and may be a signal itself") {
    Lamp lamp;
    Button other, button;
    CHECK(QObject::connect(&button, SIGNAL(typed(QString, int)), &lamp, SLOT(show(QString))));
    CHECK(QObject::connect(&button, SIGNAL(moved(int)), &other, SIGNAL(pressed())));
}

TEST("a slot that takes more arguments, or other types, is refused") {
    CHECK_CONTAINS(refusal(SIGNAL(pressed()), SLOT(dim(int))), "Incompatible sender/receiver");
    CHECK_CONTAINS(refusal(SIGNAL(moved(int)), SLOT(show(QString))), "Incompatible");
    CHECK_CONTAINS(refusal(SIGNAL(typed(QString, int)), SLOT(dim(int))), "Incompatible");
}

TEST("an unknown signal or slot is refused, with its name") {
    CHECK_CONTAINS(refusal(SIGNAL(hit()), SLOT(flash())), "No such signal Button::hit()");
    CHECK_CONTAINS(refusal(SIGNAL(pressed()), SLOT(glow())), "No such slot Lamp::glow()");
}

TEST("a slot is not a signal, whichever macro is around it") {
    CHECK_CONTAINS(refusal(SIGNAL(enable()), SLOT(flash())), "No such signal");
    CHECK_CONTAINS(refusal(SIGNAL(pressed()), SIGNAL(flash())), "No such signal");
    CHECK(!refusal(SLOT(enable()), SLOT(flash())).empty());
}

TEST("a string that came from neither macro is refused") {
    CHECK(!refusal("pressed()", SLOT(flash())).empty());
    CHECK(!refusal(SIGNAL(pressed()), "flash()").empty());
    CHECK(!refusal(SIGNAL(pressed()), "").empty());
}

TEST("a null pointer is refused") {
    Button button;
    const QObject *nobody = nullptr;
    CHECK_CONTAINS(refusal(nullptr, SLOT(flash())), "Cannot connect");
    CHECK_CONTAINS(refusal(SIGNAL(pressed()), nullptr), "Cannot connect");
    const Warnings quiet;
    CHECK(!QObject::connect(&button, SIGNAL(pressed()), nobody, SLOT(flash())));
    CHECK(!QObject::connect(nobody, SIGNAL(pressed()), &button, SLOT(enable())));
}

} // namespace w10
