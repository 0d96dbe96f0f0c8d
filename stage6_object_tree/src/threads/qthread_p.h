/// @file
/// QThread's private class.
#pragma once

#include "ground/threaddata_p.h"
#include "object/qobject_p.h"
#include "threads/qthread.h"

#include <optional>

/// The state of a thread. The thread lock of #data guards it.
class QThreadPrivate : public QObjectPrivate {
    Q_DECLARE_PUBLIC(QThread)

public:
    /// The stages of one run.
    enum class State { NotStarted, Running, Finishing, Finished };

    /// Takes over one reference to @p data.
    explicit QThreadPrivate(QThreadData *data) : data(data) {}
    ~QThreadPrivate() override { data->deref(); }

    /// Returns the data of the thread that @p thread manages, not of the one that it lives in.
    static QThreadData *dataOf(QThread *thread) { return thread->d_func()->data; }
    /// Makes the QThread that stands for the calling thread, which is running already.
    static void adopt(QThreadData *data);
    /// The whole life of the new thread.
    static void threadMain(QThread *thread);
    /// Its last steps, which an adopted thread takes too.
    static void finish(QThread *thread);

    /// Returns whether the thread has been started and has not taken its last step.
    bool isActive() const { return state == State::Running || state == State::Finishing; }

    QThreadData *const data;              ///< The queue and timers of the managed thread.
    State state = State::NotStarted;      ///< How far the thread has got.
    std::optional<int> exitCode;          ///< From an exit() that no exec() has answered yet.
    bool isInterruptionRequested = false; ///< What requestInterruption() sets.
    std::atomic<int> quitLockRef{0};      ///< The number of QEventLoopLockers. Needs no lock.

    QThread::Priority priority = QThread::InheritPriority; ///< Only kept.
    std::atomic<uint> stackSize{0};                        ///< Only kept. Needs no lock.
};
