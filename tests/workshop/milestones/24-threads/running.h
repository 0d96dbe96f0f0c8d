#pragma once

#include "../21-event-loop/posting.h"

#include <QThread>

/// A thread whose event loop runs until stop().
struct Running : QThread {
    Running() { start(); }
    ~Running() override { stop(); }

    void stop() {
        quit();
        wait();
    }

    const char *where() const { return QThread::currentThread() == this ? "there" : "here"; }
};

/// Runs `work` in the servant's thread, after all that was posted before, and waits for it.
inline void runIn(Servant &servant, const Action &work) {
    Gate done;
    post(servant, [&] {
        work();
        done.open();
    });
    done.wait();
}
