// Stage 6 in five parts. Everything here is ordinary Qt code, and prints the same on Qt 5.15.
#include "parts.h"

#include <QCoreApplication>

int main(int argc, char *argv[]) {
    QCoreApplication app(argc, argv);
    showTree();
    showEvents();
    showTimers();
    showStateMachine();
    showWorkerThread();
}
