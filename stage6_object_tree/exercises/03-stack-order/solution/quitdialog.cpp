#include "quitdialog.h"

void askToQuit(const std::function<void(const Widget &)> &show) {
    Widget dialog("dialog");
    const Widget question("question", &dialog);
    Widget buttons("buttons", &dialog);
    const Widget yes("yes", &buttons);
    const Widget no("no", &buttons);

    show(dialog);
}
