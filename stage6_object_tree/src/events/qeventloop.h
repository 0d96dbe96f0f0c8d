/// @file
/// The loop that delivers a thread's posted events and fires its timers.
/// Include as: <QEventLoop> <QEventLoopLocker>
#pragma once

#include "ground/qevent.h"
#include "object/qobject.h"
#include "tree/qpointer.h"

#include <atomic>

/// An event loop. Loops nest: a handler may run one, and is suspended until that loop exits.
class QEventLoop : public QObject {
    Q_OBJECT

public:
    /// What processEvents() does.
    enum ProcessEventsFlag {
        AllEvents = 0x00,              ///< Handles what is waiting, and returns.
        ExcludeUserInputEvents = 0x01, ///< No effect: MiniQt has no user input.
        ExcludeSocketNotifiers = 0x02, ///< No effect: MiniQt has no sockets.
        WaitForMoreEvents = 0x04,      ///< Sleeps until there is something to handle.
        X11ExcludeTimers = 0x08,       ///< No effect: MiniQt has no window system.
        EventLoopExec = 0x20,          ///< No effect: in Qt it tells a dispatcher who calls.
        DialogExec = 0x40,             ///< The same.
    };
    /// A combination of ProcessEventsFlag values.
    using ProcessEventsFlags = QFlags<ProcessEventsFlag>;

    /// Makes a loop for the current thread, which may then also use timers.
    explicit QEventLoop(QObject *parent = nullptr);

    /// Handles events, and sleeps when there are none, until exit(); returns the code given there.
    int exec(ProcessEventsFlags flags = AllEvents);
    /// Handles the events that are waiting and the timers that are due; returns whether any were.
    bool processEvents(ProcessEventsFlags flags = AllEvents);
    /// Does that again and again, until nothing is left or @p maxTime milliseconds have passed. It
    /// never waits for more.
    void processEvents(ProcessEventsFlags flags, int maxTime);

    /// Makes exec() return @p code after the present batch of events. Before exec() it does
    /// nothing. Thread-safe.
    void exit(int code = 0);
    /// Returns whether exec() is running and has not been told to exit. Thread-safe.
    bool isRunning() const;
    /// Ends one wait for more events. Thread-safe.
    void wakeUp();

    /// Quits on a QEvent::Quit.
    bool event(QEvent *event) override;

public Q_SLOTS:
    /// The same as `exit(0)`.
    void quit() { exit(0); }

private:
    friend class QEventLoopLocker;
    std::atomic<int> m_quitLockRef{0};
};

Q_DECLARE_OPERATORS_FOR_FLAGS(QEventLoop::ProcessEventsFlags)

/// Stands for a piece of unfinished work. When the last locker of a running loop, thread or
/// application is destroyed, that is asked to quit. A locker does not stop it from quitting sooner.
class QEventLoopLocker {
    Q_DISABLE_COPY_MOVE(QEventLoopLocker)

public:
    /// Locks the application. @see QCoreApplication::setQuitLockEnabled()
    QEventLoopLocker();
    /// Locks @p loop.
    explicit QEventLoopLocker(QEventLoop *loop);
    /// Locks @p thread. The request to quit goes through the thread that the QThread lives in.
    explicit QEventLoopLocker(QThread *thread);
    /// Posts a QEvent::Quit, if this was the last locker and its target is running.
    ~QEventLoopLocker();

private:
    using Test = bool (*)(QObject *target);
    void lock(QObject *target, std::atomic<int> &count, Test canQuit);

    QPointer<QObject> m_target;
    std::atomic<int> *m_count = nullptr; // a member of the target
    Test m_canQuit = nullptr;
};
