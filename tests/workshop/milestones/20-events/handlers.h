// What the tests of W20 and the milestones after it send, and send it to.
#pragma once

#include "harness.h"

#include <QCoreApplication>
#include <QEvent>

struct Application : QCoreApplication {
    Application() : QCoreApplication(argc, argv) {}

    static inline int argc = 1;
    static inline char name[] = "test";
    static inline char *argv[] = {name, nullptr};
};

/// An event that says what its receiver is to do.
struct Job : QEvent {
    explicit Job(const Action &what) : QEvent(User), work(what) {}
    explicit Job(const char *text) : Job([text] { note(text); }) {}

    Action work;
};

struct Servant : QObject {
    void customEvent(QEvent *event) override { static_cast<Job *>(event)->work(); }
};
