/// @file
/// The fixture and the small tools that the tests of events, threads and timers share.
#pragma once

#include "support/messages.h"
#include "support/printers.h"

#include <QCoreApplication>
#include <QEvent>
#include <QEventLoop>
#include <QObject>
#include <QPointer>
#include <QThread>

#include <gtest/gtest.h>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <string>
#include <vector>

namespace application {

using Action = std::function<void()>;
using Log = std::vector<std::string>;
using Numbers = std::vector<int>;

/// Fails a test that leaves behind a warning it did not expect.
class QuietTest : public testing::Test {
protected:
    void TearDown() override { EXPECT_EQ(messages.warnings(), Log{}); }

    /// Whether exactly one warning has come since the last call, and it opens with @p opening.
    testing::AssertionResult warnedOnce(const std::string &opening) {
        const Log warnings = messages.warnings();
        messages.clear();
        if (warnings.size() == 1 && warnings.front().rfind(opening, 0) == 0)
            return testing::AssertionSuccess();
        return testing::AssertionFailure() << "warnings: " << testing::PrintToString(warnings);
    }

    MessageCapture messages;
    Log log;
};

/// A QCoreApplication with a command line of its own.
struct Application {
    char name[5] = "test";
    char *argv[2] = {name, nullptr};
    int argc = 1;
    QCoreApplication object{argc, argv};
};

/// Gives each test a fresh application.
class ApplicationTest : public QuietTest {
protected:
    Application app;
};

/// Runs @p action from the event loop of @p context's thread.
inline void later(QObject *context, const Action &action) {
    QMetaObject::invokeMethod(context, action, Qt::QueuedConnection);
}

/// Runs @p action from the main thread's event loop.
inline void later(const Action &action) {
    later(QCoreApplication::instance(), action);
}

/// Runs a new event loop until it has run @p action.
inline void insideLoop(const Action &action) {
    QEventLoop loop;
    later(&loop, [&] {
        action();
        loop.quit();
    });
    loop.exec();
}

/// Lets a new event loop go round a few times.
inline void spinLoop(int rounds = 3) {
    QEventLoop loop;
    Action round = [&] { --rounds > 0 ? later(&loop, round) : loop.quit(); };
    later(&loop, round);
    loop.exec();
}

/// The user event type with the given @p number.
inline QEvent::Type userType(int number) {
    return static_cast<QEvent::Type>(QEvent::User + number);
}

/// Posts an event of userType(@p number).
inline void post(QObject *receiver, int number, int priority = Qt::NormalEventPriority) {
    QCoreApplication::postEvent(receiver, new QEvent(userType(number)), priority);
}

/// Sends an event of userType(@p number).
inline bool send(QObject *receiver, int number = 0) {
    QEvent event(userType(number));
    return QCoreApplication::sendEvent(receiver, &event);
}

/// Records the numbers of the user events it gets, and lets a test react to any event.
class Probe : public QObject {
public:
    using QObject::QObject;

    bool event(QEvent *event) override {
        if (event->type() >= QEvent::User)
            numbers.push_back(event->type() - QEvent::User);
        if (onEvent)
            onEvent(event);
        return QObject::event(event);
    }

    Numbers numbers;
    std::function<void(QEvent *)> onEvent;
};

/// Keeps threads waiting until another thread opens it.
class Gate {
public:
    void open() {
        const std::lock_guard<std::mutex> lock(m_mutex);
        m_isOpen = true;
        m_opened.notify_all();
    }
    void wait() {
        std::unique_lock<std::mutex> lock(m_mutex);
        m_opened.wait(lock, [this] { return m_isOpen; });
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_opened;
    bool m_isOpen = false;
};

/// A thread that runs an event loop for as long as this object lives.
class LoopThread {
public:
    LoopThread() {
        m_resident->moveToThread(&m_thread);
        QObject::connect(&m_thread, &QThread::finished, m_resident, &QObject::deleteLater);
        m_thread.start();
    }
    ~LoopThread() { stop(); }

    QThread *get() { return &m_thread; }

    /// Moves @p object here, to be deleted when the thread ends unless it is gone by then.
    template <typename Object>
    Object *adopt(Object *object) {
        object->moveToThread(&m_thread);
        QObject::connect(&m_thread, &QThread::finished, object, &QObject::deleteLater);
        return object;
    }

    /// Has the thread run @p action after everything that is already queued.
    void post(const Action &action) { later(m_resident, action); }

    /// Like post(), and waits for it.
    void run(const Action &action) {
        QMetaObject::invokeMethod(m_resident, action, Qt::BlockingQueuedConnection);
    }

    /// Waits until everything that is already queued has been delivered.
    void drain() {
        run([] {});
    }

    void stop() {
        m_thread.quit();
        m_thread.wait();
    }

private:
    QThread m_thread;
    QObject *m_resident = new QObject;
};

/// A thread whose run() is a function.
class ActionThread : public QThread {
public:
    using QThread::exec;

    void startAndWait() {
        start();
        wait();
    }

    Action action;

protected:
    void run() override { action(); }
};

} // namespace application
