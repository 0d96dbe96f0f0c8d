/// @file
/// A task for a QThreadPool.
/// Include as: <QRunnable>
#pragma once

#include "support/qatomic.h"

#include <utility>

/// Something to be run in a thread of a pool. It is no QObject, so it has no signals of its own.
class QRunnable {
public:
    virtual ~QRunnable() = default;

    /// Returns a new task that calls @p function.
    template <typename Function>
    static QRunnable *create(Function function);

    /// The work.
    virtual void run() = 0;

    /// Returns whether the pool deletes the task when it has run. At first it does.
    bool autoDelete() const { return m_autoDelete; }
    /// Sets that. Call it before the task is started.
    void setAutoDelete(bool autoDelete) { m_autoDelete = autoDelete; }

private:
    friend class QThreadPoolPrivate;
    bool m_autoDelete = true;
    QAtomicInt m_pendingRuns; // more than one if run() starts its own task again
};

template <typename Function>
QRunnable *QRunnable::create(Function function) {
    struct FunctionRunnable : QRunnable {
        explicit FunctionRunnable(Function &&function) : call(std::move(function)) {}
        void run() override { call(); }
        Function call;
    };
    return new FunctionRunnable(std::move(function));
}
