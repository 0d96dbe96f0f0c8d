/// @file
/// What the library keeps for each thread. To say that an object *lives in* a thread is to say that
/// it points at that thread's data, and so that its events go to that queue.
/// Also found as: "threads/threaddata_p.h"
#pragma once

#include "ground/eventqueue_p.h"
#include "ground/timerlist_p.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <vector>

class QAbstractEventDispatcher;
class QEventLoop;
class QThread;
class QThreadData;

namespace miniqt {

/// Another name for QThreadData, which answers to the exercises may use.
using ThreadData = QThreadData;

/// One call of QEventLoop::exec(). Qt keeps these members in the loop; ours are on that call's
/// stack, so that a handler may delete a loop that it has told to exit.
struct RunningLoop {
    const QEventLoop *loop;            ///< Whose call it is.
    std::atomic<int> returnCode{0};    ///< What exec() is to return.
    std::atomic<bool> mustExit{false}; ///< Whether it is to return.

    /// Asks the loop to return @p code. Needs the thread lock.
    void exit(int code) {
        returnCode = code;
        mustExit = true;
    }
};

/// Adds one to a level for as long as it lives.
class LevelScope {
    Q_DISABLE_COPY_MOVE(LevelScope)

public:
    /// Raises @p level.
    explicit LevelScope(int &level) : m_level(++level) {}
    ~LevelScope() { --m_level; }

private:
    int &m_level;
};

} // namespace miniqt

/// One thread's queue, timers and loops. It is owned jointly by the thread, its QThread and every
/// object that lives in it, any of which may be the last to go.
class QThreadData {
    Q_DISABLE_COPY_MOVE(QThreadData)

public:
    /// Makes data that no thread uses yet, with one owner.
    QThreadData();

    //! [current-thread]
    /// Returns the calling thread's data. A thread that no QThread started gets some on first use;
    /// that makes a QObject, so the caller must hold no lock.
    static QThreadData *current() { return currentData ? currentData : adoptCurrentThread(); }
    //! [current-thread]
    /// Returns the calling thread's data, or null if it has none yet.
    static const QThreadData *currentIfKnown() { return currentData; }
    /// Returns whether this is the calling thread's data.
    bool isCurrent() const { return this == currentData; }
    /// Makes this the calling thread's data. The thread takes over one reference, and keeps it
    /// until its thread-local objects have been destroyed.
    void makeCurrent();

    /// Adds an owner.
    void ref() { m_owners.fetch_add(1, std::memory_order_relaxed); }
    /// Removes an owner; the last one deletes the data.
    void deref();

    /// Wakes the thread for something new in the queue or the timers. Needs the thread lock.
    void announceNewEvents();
    /// Ends the thread's present wait for events, or else its next. Needs the thread lock.
    void interrupt();
    /// Makes every running loop return @p code, and refuses new ones. Needs the thread lock.
    void exitAllLoops(int code);

    // The event loop's side: events/dispatcher.cpp.

    /// Delivers what is posted and fires what is due; returns whether there was anything. If there
    /// is nothing and @p mayWait, first sleeps until there is. For the thread itself.
    bool processEvents(bool mayWait);
    /// Repeats that, without sleeping, until there is nothing or @p limit has passed.
    void processEventsFor(std::chrono::milliseconds limit);
    /// Allows timers, and makes the dispatcher unless there is one. For the thread itself.
    void ensureEventDispatcher();
    /// Drops the timers and the dispatcher, because the thread or the application is ending.
    void destroyEventDispatcher();
    /// Gives the events and timers of @p object to @p target. Needs both thread locks.
    void handOver(QObject *object, QThreadData &target);

    //! [thread-data]
    QPostEventList postEventList; ///< Its mutex is the thread lock, which guards the next four too.
    QTimerInfoList timers;        ///< Running timers.
    std::vector<miniqt::RunningLoop *> eventLoops; ///< The running loops, innermost last.
    bool canWait = true;  ///< Whether nothing has come since the queue was last read.
    bool quitNow = false; ///< Whether new loops are refused.

    std::atomic<QThread *> thread{nullptr}; ///< Null once that object has been destroyed.
    std::atomic<QAbstractEventDispatcher *> eventDispatcher{nullptr}; ///< Made by the thread.
    std::atomic<bool> hasEventLoop{false}; ///< Whether it has a dispatcher, or is starting.

    int loopLevel = 0;  ///< How many exec() calls are on the stack. For the thread itself.
    int scopeLevel = 0; ///< How many sendEvent() calls are. For the thread itself.
    //! [thread-data]

    /// Whether the thread has finished but may still have thread-local objects: a count, since a
    /// QThread can be started again meanwhile. Thread lock.
    int lingeringThreads = 0;
    /// Notified when the thread finishes, and again when it stops lingering.
    std::condition_variable threadDone;

    const int number; ///< Counts from 0, the first thread to use the library.

private:
    ~QThreadData() = default;
    static void releaseAtThreadEnd(void *data);
    bool sleepUntilNeeded();

    // QThread's side: threads/adoptedthread.cpp.
    static QThreadData *adoptCurrentThread();
    void finishAdoptedThread();
    void deleteAdoptedThread();

    static inline thread_local QThreadData *currentData = nullptr;

    std::atomic<int> m_owners{1};
    bool m_isAdopted = false;
    bool m_isInterrupted = false; // thread lock
    std::condition_variable m_wakeUp;
};
