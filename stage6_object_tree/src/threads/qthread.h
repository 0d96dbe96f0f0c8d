/// @file
/// A thread with an event loop.
/// Include as: <QThread>
#pragma once

#include "object/qobject.h"

#include <climits>

class QThreadPrivate;

/// Manages one thread. The QThread itself lives in the thread that made it, so its own slots run
/// there; only run() and the objects moved to it use the new thread. Its public functions are
/// thread-safe.
class QThread : public QObject {
    Q_OBJECT
    Q_DECLARE_PRIVATE(QThread)

public:
    /// Makes a thread that is not running yet. Objects may be moved to it already.
    explicit QThread(QObject *parent = nullptr);
    /// Ends the program if the thread is still running: call quit() and wait() first.
    ~QThread() override;

    /// Returns the QThread of the calling thread. Every thread has one, whoever started it.
    static QThread *currentThread();
    /// Returns a value that tells the calling thread from every other running one, for printing.
    static Qt::HANDLE currentThreadId();
    /// Offers the processor to another thread.
    static void yieldCurrentThread();
    /// Returns the number of threads that the machine can run at once.
    static int idealThreadCount();

    static void sleep(unsigned long seconds);       ///< Blocks the calling thread, and its events.
    static void msleep(unsigned long milliseconds); ///< The same, in milliseconds.
    static void usleep(unsigned long microseconds); ///< The same, in microseconds.

    /// Returns whether the thread has been started and run() has not returned.
    bool isRunning() const;
    /// Returns whether run() has returned since the last start().
    bool isFinished() const;
    /// Blocks until the thread is not running, or for at most @p milliseconds; returns whether it
    /// is not.
    bool wait(unsigned long milliseconds = ULONG_MAX);

    /// Makes the thread's loops return @p code. If exec() has not begun, it will return at once.
    void exit(int code = 0);

    /// Sets a flag that run() may look at. Nothing is interrupted unless it does.
    void requestInterruption();
    /// Returns that flag, which is clear whenever the thread is not running.
    bool isInterruptionRequested() const;

public Q_SLOTS:
    /// Calls run() in a new thread, unless the thread is running. A finished thread starts afresh.
    void start();
    /// The same as `exit(0)`.
    void quit() { exit(0); }

Q_SIGNALS:
    /// Emitted in the new thread, before run().
    void started(QPrivateSignal);
    /// Emitted in that thread, after run(). A deleteLater() that it causes is still carried out.
    void finished(QPrivateSignal);

protected:
    /// What the thread does. Unless overridden, it calls exec().
    virtual void run();
    /// Runs an event loop until exit(), and returns the code given there.
    int exec();

private:
    explicit QThread(QThreadPrivate &dd, QObject *parent);
};
