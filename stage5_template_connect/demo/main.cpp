// Stage 5 in five scenes: what the compiler knows, how a signal is found, the kinds of slot, how
// long a functor lives, and how a connection is named again.
#include "sensor.h"

#include <QMetaMethod>

#include <cstdio>
#include <memory>

template <typename Function>
static void printArgumentCount(const char *name, Function) {
    std::printf("  %-18s %d\n", name, int(QtPrivate::FunctionPointer<Function>::ArgumentCount));
}

static void showTraits() {
    std::puts("1. FunctionPointer takes a pointer's type apart at compile time. Argument counts:");
    printArgumentCount("&Sensor::measured", &Sensor::measured);
    printArgumentCount("&Display::show", &Display::show);
    printArgumentCount("a lambda", [](int) {});
    std::puts("A lambda has no such type, so connect tries calling it with ever fewer arguments.");
}

static void printSignal(const QMetaMethod &signal) {
    std::printf("  %s is Sensor's method %d\n", signal.methodSignature().constData(),
                signal.methodIndex() - Sensor::staticMetaObject.methodOffset());
}

static void showLookup() {
    std::puts("\n2. Generated code compares the pointer with each signal's to find its index");
    printSignal(QMetaMethod::fromSignal(&Sensor::measured));
    printSignal(QMetaMethod::fromSignal(qOverload<int>(&Sensor::failed)));
    printSignal(QMetaMethod::fromSignal(qOverload<const QString &>(&Sensor::failed)));
}

static void beep() {
    std::puts("  the function beeps");
}

//! [kinds-of-slot]
static void showKindsOfSlot() {
    std::puts("\n3. Anything callable is a slot; arguments are dropped or converted to fit");
    Sensor sensor;
    const Display display;
    QObject::connect(&sensor, &Sensor::measured, &display, &Display::show);
    QObject::connect(&sensor, &Sensor::measured, beep);
    QObject::connect(
        &sensor, &Sensor::measured, [sum = 0](auto degrees, const QString &room) mutable {
            sum += degrees;
            std::printf("  the lambda adds the %s and has %d\n", qPrintable(room), sum);
        });
    emit sensor.measured(21, "kitchen");
    emit sensor.measured(12, "cellar");
}
//! [kinds-of-slot]

namespace {

struct Logbook {
    ~Logbook() { std::puts("  the lambda is destroyed, and its logbook with it"); }
    void write(int degrees) const { std::printf("  the logbook notes %d\n", degrees); }
};

} // namespace

//! [context-lifetime]
static void showContext() {
    std::puts("\n4. A connection owns its functor, and ends with its context object");
    Sensor sensor;
    auto context = std::make_unique<QObject>();
    QObject::connect(&sensor, &Sensor::measured, context.get(),
                     [book = std::make_unique<Logbook>()](int degrees) { book->write(degrees); });
    emit sensor.measured(18, "hall");
    std::puts("Deleting the context, then emitting again:");
    context.reset();
    emit sensor.measured(19, "hall");
}
//! [context-lifetime]

static void printOutcome(const char *what, bool succeeded) {
    std::printf("  %-40s %s\n", what, succeeded ? "done" : "refused");
}

static void showComparison() {
    std::puts("\n5. Member pointers can be compared; lambdas cannot");
    const Sensor sensor;
    const Display display;
    const auto connectUniquely = [&](auto slot) {
        return QObject::connect(&sensor, &Sensor::measured, &display, slot, Qt::UniqueConnection);
    };
    const auto lambda = [] {};
    connectUniquely(&Display::show);
    const QMetaObject::Connection handle = connectUniquely(lambda);
    printOutcome("UniqueConnection, same member again:", bool(connectUniquely(&Display::show)));
    printOutcome("UniqueConnection, same lambda again:", bool(connectUniquely(lambda)));
    printOutcome("Disconnecting the member by its pointer:",
                 QObject::disconnect(&sensor, &Sensor::measured, &display, &Display::show));
    printOutcome("Disconnecting a lambda by its handle:", QObject::disconnect(handle));
}

int main() {
    showTraits();
    showLookup();
    showKindsOfSlot();
    showContext();
    showComparison();
}
