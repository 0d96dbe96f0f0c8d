// The mistake that ends "深入理解Qt": a child on the stack, declared before its parent.
// Run it to see AddressSanitizer's report, and with any argument to see the cure.
#include <QObject>

//! [stack-order]
static void wrong() {
    QObject quit;
    QObject window;
    quit.setParent(&window);
} // window dies first and deletes quit, which new never made and which is about to die again.

static void right() {
    QObject window;
    QObject quit;
    quit.setParent(&window);
} // quit dies first and leaves window's list.
//! [stack-order]

int main(int argc, char **) {
    argc > 1 ? right() : wrong();
}
