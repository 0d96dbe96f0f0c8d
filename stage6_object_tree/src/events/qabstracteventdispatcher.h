/// @file
/// The object that stands for a thread's waiting.
/// Include as: <QAbstractEventDispatcher>
#pragma once

#include "events/qeventloop.h"

class QThreadData;

/// Tells when a thread goes to sleep, and lets any other wake it. In Qt a subclass for each
/// platform does the waiting, for sockets and windows too. MiniQt has one way to wait, so this
/// class has no subclasses, and only the library makes one: with the application, at the start of a
/// QThread, or with the first QEventLoop of any other thread.
class QAbstractEventDispatcher : public QObject {
    Q_OBJECT

public:
    /// Returns the dispatcher of @p thread, or of the current thread if that is null. Returns null
    /// if the thread has none yet, or has finished.
    static QAbstractEventDispatcher *instance(QThread *thread = nullptr);

    /// Does one turn of the thread's loop. @see QEventLoop::processEvents()
    bool processEvents(QEventLoop::ProcessEventsFlags flags);
    /// Ends the thread's present wait for events, or else its next. Thread-safe.
    void wakeUp();
    /// The same as wakeUp(): a turn ends with the wait that was cut short.
    void interrupt() { wakeUp(); }

Q_SIGNALS:
    /// Emitted when the thread has nothing to do, just before it goes to sleep.
    void aboutToBlock();
    /// Emitted when a turn begins, and when the thread has woken up.
    void awake();

private:
    friend class QThreadData;
    QAbstractEventDispatcher() = default;

    template <void (QAbstractEventDispatcher::*Signal)()>
    static void announce(const QThreadData &thread);
};
