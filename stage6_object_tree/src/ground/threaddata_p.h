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

class QEventLoop;
class QThread;

namespace miniqt {

/// One call of QEventLoop::exec(). It lives on that call's stack.
struct RunningLoop {
    const QEventLoop *loop;            ///< Whose call it is.
    RunningLoop *outer = nullptr;      ///< The loop that this one is nested in.
    std::atomic<int> exitCode{0};      ///< What exec() is to return.
    std::atomic<bool> mustExit{false}; ///< Whether it is to return.

    /// Asks the loop to return @p code. Needs the thread lock.
    void exit(int code) {
        exitCode = code;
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

/// One thread's queue, timers and loops. It is owned jointly by the thread, its QThread and every
/// object that lives in it, any of which may be the last to go.
class ThreadData {
    Q_DISABLE_COPY_MOVE(ThreadData)

public:
    /// Makes data that no thread uses yet, with one owner.
    ThreadData();

    //! [current-thread]
    /// Returns the calling thread's data. A thread that no QThread started gets some on first use;
    /// that makes a QObject, so the caller must hold no lock.
    static ThreadData *current() { return currentData ? currentData : adoptCurrentThread(); }
    //! [current-thread]
    /// Returns the calling thread's data, or null if it has none yet.
    static const ThreadData *currentIfKnown() { return currentData; }
    /// Returns whether this is the calling thread's data.
    bool isCurrent() const { return this == currentData; }
    /// Makes this the calling thread's data. The thread takes over one reference until it ends.
    void makeCurrent();

    void ref();   ///< Adds an owner.
    void deref(); ///< Removes an owner; the last one deletes the data.

    // The event loop's side: events/dispatcher.cpp.

    /// Delivers what is posted and fires what is due; returns whether there was anything. If there
    /// is nothing and @p mayWait, first sleeps until there is. For the thread itself.
    bool processEvents(bool mayWait);
    /// Wakes the thread for something new in the queue or the timers. Needs the thread lock.
    void announceNewEvents();
    /// Wakes the thread so that its loop sees a request to exit. Needs the thread lock.
    void interrupt();
    /// Makes every running loop return @p code, and refuses new ones. Needs the thread lock.
    void exitAllLoops(int code);
    /// Drops the timers, because the thread or the application is ending.
    void endEventLoop();

    //! [thread-data]
    std::mutex mutex;                     ///< The thread lock. It guards the next five members.
    EventQueue queue;                     ///< Posted events.
    TimerList timers;                     ///< Running timers.
    RunningLoop *innermostLoop = nullptr; ///< The stack of running loops.
    bool hasNewEvents = false;            ///< Whether anything came since the queue was last read.
    bool isQuitting = false;              ///< Whether new loops are refused.

    std::atomic<QThread *> thread{nullptr}; ///< Null once that object has been destroyed.
    std::atomic<bool> hasEventLoop{false};  ///< Whether the thread can be expected to run a loop.

    int loopLevel = 0;  ///< How many exec() calls are on the stack. For the thread itself.
    int scopeLevel = 0; ///< How many sendEvent() calls are. For the thread itself.
    //! [thread-data]

    const int number; ///< Counts from 0, the first thread to use the library. For the trace.

private:
    struct ThreadEnd;
    ~ThreadData() = default;
    bool sleepUntilNeeded();

    // QThread's side: threads/adoptedthread.cpp.
    static ThreadData *adoptCurrentThread();
    void finishAdoptedThread();
    void deleteAdoptedThread();

    static inline thread_local ThreadData *currentData = nullptr;

    std::atomic<std::int64_t> m_owners{1};
    bool m_isAdopted = false;
    bool m_isInterrupted = false; // thread lock
    std::condition_variable m_wakeUp;
};

} // namespace miniqt
