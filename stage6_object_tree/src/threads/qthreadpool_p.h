/// @file
/// QThreadPool's private class, and its threads.
#pragma once

#include "object/qobject_p.h"
#include "support/qmutex.h"
#include "support/qwaitcondition.h"
#include "threads/qthreadpool.h"

#include <list>
#include <vector>

/// A task that has been given to a pool.
struct QThreadPoolTask {
    QRunnable *runnable = nullptr; ///< Null if there is none.
    bool isOwned = false; ///< Its autoDelete(). If false, it may be gone by the time run() returns.
    int priority = 0;     ///< The highest goes first.
};

/// A thread of a pool. The pool's mutex guards its members.
class QThreadPoolThread : public QThread {
    Q_OBJECT

public:
    /// What the thread is doing. One that has expired can be started again.
    enum class State { Busy, Idle, Expired };

    /// Makes a thread for @p pool, not started yet.
    explicit QThreadPoolThread(QThreadPoolPrivate &pool);

    State state = State::Expired; ///< Whoever changes it from Idle signals #stateChanged.
    QWaitCondition stateChanged;  ///< Where it waits while it is idle.
    QThreadPoolTask task;         ///< What it is to run next.

protected:
    /// Runs tasks until it expires.
    void run() override;

private:
    void idle();
    QThreadPoolPrivate &m_pool;
};

/// The state of a pool. Every member that is not static needs #mutex.
class QThreadPoolPrivate : public QObjectPrivate {
public:
    /// Waits for the global pool, if it has been made.
    static void waitForGlobalInstance();
    /// Returns a task for one run of @p runnable.
    static QThreadPoolTask take(QRunnable *runnable, int priority);
    /// Ends the pool's claim on @p task; returns whether that was the last, and the pool owned it.
    static bool giveUp(const QThreadPoolTask &task);

    int busyThreadCount() const; ///< Returns how many threads have a task.
    bool hasRoom() const;        ///< Returns whether one more may.
    bool isDone() const { return queue.empty() && busyThreadCount() == 0; } ///< Nothing is left.

    void enqueue(const QThreadPoolTask &task); ///< Queues it behind those of its priority.
    void assign(const QThreadPoolTask &task);  ///< Gives it to a thread that is not busy.
    void startQueuedTasks();                   ///< Assigns as many as there is room for.
    QThreadPoolThread *findThread(QThreadPoolThread::State state) const; ///< Or null.

    mutable QMutex mutex;                     ///< Guards the pool and its threads.
    QWaitCondition done;                      ///< Signalled when isDone() becomes true.
    std::list<QThreadPoolTask> queue;         ///< What has no thread yet, in order.
    std::vector<QThreadPoolThread *> threads; ///< Owned.

    int maxThreadCount = QThread::idealThreadCount(); ///< See QThreadPool.
    int reservedThreads = 0;                          ///< See QThreadPool.
    int expiryTimeout = 30'000;                       ///< See QThreadPool.
    uint stackSize = 0;                               ///< See QThreadPool.
};
