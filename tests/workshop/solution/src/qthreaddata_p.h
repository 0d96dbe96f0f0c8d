// What an event loop works through.
#pragma once

#include "qcoreapplication.h"
#include "qobject_p.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <list>
#include <map>
#include <mutex>

/// Guards all lists of events and timers, and each object's `threadData`. Qt has one for each list.
inline std::mutex postEventLock;

struct QPostEvent {
    QObject *receiver;
    std::unique_ptr<QEvent> event;
    qint64 serial; ///< Higher for a later event.
    int level;     ///< QThreadData::level when it was posted.
};

struct QTimerInfo {
    using Clock = std::chrono::steady_clock;

    QObject *object;
    std::chrono::milliseconds interval;
    Clock::time_point timeout; ///< Never, while its handler runs: a loop in there must not fire it.
};

/// Each thread has one. Qt divides this work between it and the thread's event dispatcher.
struct QThreadData : std::enable_shared_from_this<QThreadData> {
    static std::shared_ptr<QThreadData> current();
    /// Whether `object` lives in the calling thread.
    static bool isCurrentFor(const QObject *object);

    void sendPostedEvents();
    void sendDeferredDeletes();
    bool mayDeliver(const QPostEvent &posted) const;
    std::list<QPostEvent> takePostedEvents(QObject *receiver);
    void activateTimers();
    std::map<int, QTimerInfo> takeTimers(QObject *object);
    /// Drops all that waits for `object`, which is dying.
    void forget(QObject *object);

    void waitForWork();
    void wakeUp();
    /// Ends every loop that is running.
    void exit(int code);

    std::list<QPostEvent> postEventList;
    std::map<int, QTimerInfo> timers; ///< By their ids.
    /// How many loops and handlers are running: Qt's `loopLevel` and `scopeLevel` together.
    int level = 0;
    std::atomic<bool> quitNow = false;
    std::atomic<int> returnCode = 0;
    std::atomic<QThread *> thread = nullptr;
    std::condition_variable woken;
    bool isInterrupted = false;
};
