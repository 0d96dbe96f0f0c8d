// Stage 4 in five scenes: what the macros make, an emit, the two lists, a deletion, and a typo.
#include "listener.h"
#include "window.h"

#include <QSignalBlocker>

#include <cstdio>

static void showMacros() {
    std::puts("1. SIGNAL and SLOT make strings: a code, then the text as written");
    std::printf("  SIGNAL(clicked(bool)) is \"%s\"\n", SIGNAL(clicked(bool)));
    std::printf("  SLOT(hear())          is \"%s\"\n", SLOT(hear()));
}

static void showButtonProgram() {
    std::puts("\n2. An emit is a function call");
    std::puts("The click calls submit(), which emits submitted() and only then prints a line:");
    Window window;
    window.searchBar.text = "signals";
    window.searchBar.goButton.click();
}

static void showTwoLists() {
    std::puts("\n3. A connection is on two lists: its signal's and its receiver's");
    PushButton button;
    const Listener first("first");
    QObject::connect(&button, SIGNAL(clicked()), &first, SLOT(hear()));
    {
        const Listener second("second");
        QObject::connect(&button, SIGNAL(clicked(bool)), &second, SLOT(hear()));
        std::puts("An emit walks the signal's list in connection order. Clones share one list:");
        button.click();
    }
    std::puts("A dying receiver walks its own list and takes its connections with it:");
    button.click();
    std::puts("A blocked sender calls nobody.");
    const QSignalBlocker blocker(button);
    button.click();
}

static void showDeletionDuringEmit() {
    std::puts("\n4. A slot may delete the sender");
    auto *button = new PushButton;
    const Listener first("first");
    const Listener second("second");
    QObject::connect(button, SIGNAL(clicked()), &first, SLOT(deleteSender()));
    const auto handle = QObject::connect(button, SIGNAL(clicked()), &second, SLOT(hear()));
    QObject::connect(button, SIGNAL(destroyed()), &second, SLOT(hear()));
    button->click();
    std::printf("The click never reached second, whose handle is now %s.\n",
                handle ? "true" : "false");
}

static void showTypo() {
    std::puts("\n5. The compiler does not read strings, so a typo shows only at run time");
    const PushButton button;
    const Listener listener{QString()};
    if (!QObject::connect(&button, SIGNAL(clikced()), &listener, SLOT(hear())))
        std::puts("connect failed. Stage 5 makes this mistake a compile error.");
}

/// Keeps the library's messages in step with the narration when the output is piped.
static void printMessage(QtMsgType, const QMessageLogContext &, const QString &text) {
    std::printf("  %s\n", qPrintable(text));
}

int main() {
    qInstallMessageHandler(printMessage);
    showMacros();
    showButtonProgram();
    showTwoLists();
    showDeletionDuringEmit();
    showTypo();
}
