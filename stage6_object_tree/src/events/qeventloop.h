/// @file
/// The loop that delivers a thread's posted events and fires its timers.
/// Include as: <QEventLoop>
#pragma once

#include "ground/qevent.h"
#include "object/qobject.h"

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
    };
    /// A combination of ProcessEventsFlag values.
    using ProcessEventsFlags = QFlags<ProcessEventsFlag>;

    /// Makes a loop for the current thread, which may then also use timers.
    explicit QEventLoop(QObject *parent = nullptr);

    /// Handles events, and sleeps when there are none, until exit(); returns the code given there.
    int exec(ProcessEventsFlags flags = AllEvents);
    /// Handles the events that are waiting and the timers that are due; returns whether any were.
    bool processEvents(ProcessEventsFlags flags = AllEvents);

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
};

Q_DECLARE_OPERATORS_FOR_FLAGS(QEventLoop::ProcessEventsFlags)
