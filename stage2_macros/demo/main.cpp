// Stage 2 in three scenes: one allocation, the way from q to d and back, and the cast it rests on.
#include "allocations.h"
#include "button_p.h"
#include "casts.h"
#include "checkbox.h"

#include <cstdio>

template <typename T>
static void printCost(const char *name) {
    std::printf("%-9s allocations: %ld, size in pointers: %d\n", name, allocationsToMake<T>(),
                static_cast<int>(sizeof(T) / sizeof(void *)));
}

static void showCost() {
    std::puts("1. One allocation, however deep the class");
    printCost<QObject>("QObject");
    printCost<Widget>("Widget");
    printCost<Button>("Button");
    printCost<CheckBox>("CheckBox");
    std::puts("The two pointers are the virtual table's and d_ptr.");
}

static void printState(const char *moment, const CheckBox &box) {
    std::printf("%-21s enabled %d, clicks %d, checked %d\n", moment, box.isEnabled(),
                box.clickCount(), box.isChecked());
}

static void showRoundTrip() {
    std::puts("\n2. Three levels share one private object");
    std::puts("click() follows d to ButtonPrivate, which follows q back to clickEvent().");
    CheckBox box;
    printState("New:", box);
    box.click();
    printState("Clicked:", box);
    box.setEnabled(false);
    box.click();
    printState("Disabled and clicked:", box);
    const bool leadsBack = QObjectPrivate::get(&box)->q_ptr == &box;
    std::printf("d_ptr->q_ptr is the box itself: %s\n", leadsBack ? "yes" : "no");
}

template <typename Private>
static void printCastError(const char *bases) {
    const long error = CastProbe<Private>().error();
    std::printf("%-25s off by %ld bytes: %s\n", bases, error, error == 0 ? "safe" : "UNSAFE");
}

static void showCast() {
    std::puts("\n3. The cast inside d_func()");
    std::puts("widget.h cannot see WidgetPrivate's bases, so static_cast would not compile there.");
    std::puts(
        "reinterpret_cast does, but never adjusts the address. For a class with these bases:");
    printCastError<ButtonPrivate>("WidgetPrivate");
    printCastError<ObserverLastPrivate>("WidgetPrivate, Observer");
    printCastError<ObserverFirstPrivate>("Observer, WidgetPrivate");
    std::puts("So a private class names the private class that it extends first.");
}

int main() {
    showCost();
    showRoundTrip();
    showCast();
}
