#include "../10-connect/parts.h"
#include "harness.h"

#include <memory>

namespace w17 {

void plainFunction(int x) {
    note("function", x);
}

struct Overloaded {
    void operator()() const { note("none"); }
    void operator()(const QString &text) const { note("one", text); }
};

/// Returns something to capture, which runs `atTheEnd` when its last copy dies.
std::shared_ptr<void> token(const Action &atTheEnd) {
    return {nullptr, [atTheEnd](void *) { atTheEnd(); }};
}

TEST("a lambda gets all of the signal's arguments, or the first ones, or none") {
    Button button;
    QObject::connect(&button, &Button::typed, [](const QString &s, int n) { note(s, n); });
    QObject::connect(&button, &Button::typed, [](const QString &s) { note(s); });
    QObject::connect(&button, &Button::typed, [] { note("none"); });
    emit button.typed("hi", 2);
    CHECK_EQ(notes(), "hi 2, hi, none");
}

TEST("a plain function is a slot too, with or without a context") {
    Button button;
    QObject::connect(&button, &Button::moved, plainFunction);
    QObject::connect(&button, &Button::moved, &button, &plainFunction);
    emit button.moved(1);
    CHECK_EQ(notes(), "function 1, function 1");
}

TEST("a functor with several signatures gets as many arguments as it can take") {
    Button button;
    QObject::connect(&button, &Button::typed, Overloaded());
    QObject::connect(&button, &Button::moved, [](auto x) { note("generic", x); });
    emit button.typed("hi", 2);
    emit button.moved(3);
    CHECK_EQ(notes(), "one hi, generic 3");
}

TEST("the connection keeps one functor, which may change and need not be copyable") {
    Button button;
    QObject::connect(
        &button, &Button::pressed,
        [calls = 0, step = std::make_unique<int>(2)]() mutable { note(calls += *step); });
    emit button.pressed();
    emit button.pressed();
    CHECK_EQ(notes(), "2, 4");
}

TEST("the death of the context ends the connection, and destroys the functor") {
    Button button;
    auto *context = new QObject;
    QObject::connect(&button, &Button::pressed, context,
                     [held = token([] { note("freed"); })] { note("called"); });
    emit button.pressed();
    delete context;
    emit button.pressed();
    CHECK_EQ(notes(), "called, freed");
}

TEST("disconnect() destroys the functor, though a handle is left") {
    Button button;
    const auto handle =
        QObject::connect(&button, &Button::pressed, [held = token([] { note("freed"); })] {});
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the copy is what is tested.
    const auto copy = handle;
    QObject::disconnect(&button, nullptr, nullptr, nullptr);
    CHECK(!copy);
    CHECK_EQ(notes(), "freed");
}

TEST("a lambda that disconnects itself lives until it has returned") {
    Button button;
    QMetaObject::Connection handle;
    handle = QObject::connect(&button, &Button::pressed, [&, held = token([] { note("freed"); })] {
        QObject::disconnect(handle);
        note("still here");
    });
    emit button.pressed();
    emit button.pressed();
    CHECK_EQ(notes(), "still here, freed");
}

TEST("the destructor of a functor may connect and disconnect") {
    Button button;
    Lamp a("a"), b("b");
    const auto rewire = [&] {
        QObject::disconnect(&button, &Button::pressed, &a, &Lamp::flash);
        QObject::disconnect(QObject::connect(&button, &Button::typed, [held = token([] {})] {}));
        QObject::connect(&button, &Button::pressed, &b, &Lamp::flash);
    };
    const auto handle = QObject::connect(&button, &Button::pressed, [held = token(rewire)] {});
    QObject::connect(&button, &Button::pressed, &a, &Lamp::flash);
    const auto other = QObject::connect(&button, &Button::moved, [held = token(rewire)] {});
    QObject::disconnect(&button, SIGNAL(moved(int)), nullptr, nullptr);
    QObject::disconnect(handle);
    emit button.pressed();
    CHECK(!other);
    CHECK_EQ(notes(), "b, b");
}

} // namespace w17
