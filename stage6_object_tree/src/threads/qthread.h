/// @file
/// A thread with an event loop.
/// Include as: <QThread>
#pragma once

#include "object/qobject.h"
#include "support/qatomic.h"
#include "support/qdeadlinetimer.h"

#include <climits>
#include <memory>
#include <tuple>

class QAbstractEventDispatcher;
class QThreadPrivate;

/// Manages one thread. The QThread itself lives in the thread that made it, so its own slots run
/// there; only run() and the objects moved to it use the new thread. Its public functions are
/// thread-safe.
class QThread : public QObject {
    Q_OBJECT
    Q_DECLARE_PRIVATE(QThread)

public:
    /// How urgent a thread is. MiniQt keeps the value, but `std::thread` cannot act on it.
    enum Priority {
        IdlePriority,         ///< Only when nothing else runs.
        LowestPriority,       ///< Below LowPriority.
        LowPriority,          ///< Below NormalPriority.
        NormalPriority,       ///< The system's default.
        HighPriority,         ///< Above NormalPriority.
        HighestPriority,      ///< Above HighPriority.
        TimeCriticalPriority, ///< As often as possible.
        InheritPriority,      ///< That of the thread that starts it.
    };

    /// Makes a thread that is not running yet. Objects may be moved to it already.
    explicit QThread(QObject *parent = nullptr);
    /// Ends the program if the thread is still running: call quit() and wait() first.
    ~QThread() override;

    /// Returns a new thread, not started yet, whose run() calls @p function once, with copies of
    /// @p arguments. The caller owns it.
    template <typename Function, typename... Arguments>
    [[nodiscard]] static QThread *create(Function &&function, Arguments &&...arguments);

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
    /// is not. Within that time it also gives the thread up to a second to destroy its thread-local
    /// objects.
    bool wait(unsigned long milliseconds = ULONG_MAX);
    /// The same, until @p deadline.
    bool wait(QDeadlineTimer deadline);

    /// Returns the priority of a running thread, or else InheritPriority.
    Priority priority() const;
    /// Sets the priority of a running thread.
    void setPriority(Priority priority);
    /// Returns what setStackSize() was given, or 0.
    uint stackSize() const;
    /// Keeps @p bytes for stackSize(). A `std::thread` always has the system's default.
    void setStackSize(uint bytes);

    /// Makes the thread's loops return @p code. If exec() has not begun, it will return at once.
    void exit(int code = 0);

    /// Sets a flag that run() may look at. Nothing is interrupted unless it does.
    void requestInterruption();
    /// Returns that flag, which is clear whenever the thread is not running.
    bool isInterruptionRequested() const;

    /// Returns how many event loops are running in the thread, one inside the other.
    int loopLevel() const;
    /// Returns the thread's dispatcher, which it has from just before started() until it finishes.
    QAbstractEventDispatcher *eventDispatcher() const;

    /// Quits on a QEvent::Quit.
    bool event(QEvent *event) override;

public Q_SLOTS:
    /// Calls run() in a new thread, unless the thread is running. A finished thread starts afresh.
    void start(Priority = InheritPriority) noexcept;
    /// Qt kills the thread, which C++ cannot. This warns, and calls requestInterruption() and
    /// quit().
    void terminate();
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

namespace QtPrivate {

/// @cond
// Unlike in Qt, `&QThread::start` is a slot that needs no argument. Its noexcept gives it a type
// that no other member has.
using ThreadStart = decltype(&QThread::start);

template <>
struct FunctionPointer<ThreadStart> : FunctionPointer<void (QThread::*)()> {};

template <>
inline void QSlotObject<ThreadStart, List<>, void>::callOn(QThread *object, void **) const {
    (object->*m_function)(QThread::InheritPriority);
}
/// @endcond

/// What QThread::create() makes.
template <typename Function, typename... Arguments>
class QThreadCreateThread : public QThread {
public:
    /// Keeps @p function and @p arguments for run().
    explicit QThreadCreateThread(Function function, Arguments... arguments)
        : m_call(new Call{std::move(function), {std::move(arguments)...}}) {}

protected:
    /// Makes the call, and destroys what it kept.
    void run() override {
        if (const std::unique_ptr<Call> call = std::move(m_call))
            std::apply(std::move(call->function), std::move(call->arguments));
    }

private:
    struct Call {
        Function function;
        std::tuple<Arguments...> arguments;
    };
    std::unique_ptr<Call> m_call;
};

} // namespace QtPrivate

template <typename Function, typename... Arguments>
QThread *QThread::create(Function &&function, Arguments &&...arguments) {
    return new QtPrivate::QThreadCreateThread<std::decay_t<Function>, std::decay_t<Arguments>...>(
        std::forward<Function>(function), std::forward<Arguments>(arguments)...);
}
