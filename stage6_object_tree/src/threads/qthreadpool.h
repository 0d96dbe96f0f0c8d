/// @file
/// A set of threads that run tasks.
/// Include as: <QThreadPool>
#pragma once

#include "support/qrunnable.h"
#include "threads/qthread.h"

class QThreadPoolPrivate;

/// Runs tasks in threads that it starts when needed and uses again. They run no event loop. Its
/// functions are thread-safe.
class QThreadPool : public QObject {
    Q_OBJECT
    Q_DECLARE_PRIVATE(QThreadPool)
    Q_PROPERTY(int expiryTimeout READ expiryTimeout WRITE setExpiryTimeout)
    Q_PROPERTY(int maxThreadCount READ maxThreadCount WRITE setMaxThreadCount)
    Q_PROPERTY(int activeThreadCount READ activeThreadCount)
    Q_PROPERTY(uint stackSize READ stackSize WRITE setStackSize)

public:
    /// Makes a pool that has no threads yet.
    explicit QThreadPool(QObject *parent = nullptr);
    /// Waits until every task has run.
    ~QThreadPool() override;

    /// Returns the program's own pool. The application waits for it when it is destroyed.
    static QThreadPool *globalInstance();

    /// Runs @p runnable as soon as there is a thread for it; a higher @p priority goes first.
    void start(QRunnable *runnable, int priority = 0);
    /// The same, for a @p function.
    template <typename Function, typename = std::invoke_result_t<Function &>>
    void start(Function function, int priority = 0) {
        start(QRunnable::create(std::move(function)), priority);
    }
    /// Runs @p runnable only if there is a thread for it now. If not, the caller keeps it.
    bool tryStart(QRunnable *runnable);
    /// The same, for a @p function.
    template <typename Function, typename = std::invoke_result_t<Function &>>
    bool tryStart(Function function) {
        QRunnable *runnable = QRunnable::create(std::move(function));
        if (tryStart(runnable))
            return true;
        delete runnable;
        return false;
    }

    /// Gives @p runnable back to the caller if it has not begun; returns whether that was so.
    [[nodiscard]] bool tryTake(QRunnable *runnable);
    /// Drops the tasks that have not begun.
    void clear();
    /// Waits until every task has run, and ends the threads. Gives up, and returns false, after
    /// @p msecs unless that is negative.
    bool waitForDone(int msecs = -1);

    int activeThreadCount() const;     ///< Returns how many threads are busy or reserved.
    int maxThreadCount() const;        ///< Returns the limit on those. One may always run.
    void setMaxThreadCount(int count); ///< Sets it. At first it is QThread::idealThreadCount().
    void reserveThread();              ///< Counts a thread that is not the pool's as busy.
    void releaseThread();              ///< Undoes that.
    int expiryTimeout() const;         ///< Returns how long an idle thread lasts: at first 30 s.
    void setExpiryTimeout(int msecs);  ///< Sets that; negative is for ever.
    uint stackSize() const;            ///< Returns what it gives to QThread::setStackSize().
    void setStackSize(uint bytes);     ///< Sets that.
    bool contains(const QThread *thread) const; ///< Returns whether @p thread is one of its own.
};
