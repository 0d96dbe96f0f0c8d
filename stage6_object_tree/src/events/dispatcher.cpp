// One turn of an event loop, and how a thread sleeps between turns.

#include "events/objecttimers_p.h"
#include "events/postevent_p.h"
#include "ground/threaddata_p.h"

namespace miniqt {

static bool handleWhatIsDue(ThreadData &thread) {
    const bool deliveredAny = deliverPostedEvents(thread);
    const bool firedAny = fireDueTimers(thread);
    return deliveredAny || firedAny;
}

//! [process-events]
bool ThreadData::processEvents(bool mayWait) {
    if (handleWhatIsDue(*this))
        return true;
    return mayWait && sleepUntilNeeded() && handleWhatIsDue(*this);
}

// Returns false if interrupted. The flags change only under the lock that the wait releases, so a
// wake-up cannot slip in between the test and the sleep.
bool ThreadData::sleepUntilNeeded() {
    std::unique_lock lock(mutex);
    const auto isNeeded = [this] { return hasNewEvents || m_isInterrupted; };
    if (const std::optional<Clock::time_point> deadline = timers.nextDeadline())
        m_wakeUp.wait_until(lock, *deadline, isNeeded);
    else
        m_wakeUp.wait(lock, isNeeded);
    return !std::exchange(m_isInterrupted, false);
}
//! [process-events]

void ThreadData::announceNewEvents() {
    if (!std::exchange(hasNewEvents, true))
        m_wakeUp.notify_one();
}

void ThreadData::interrupt() {
    m_isInterrupted = true;
    m_wakeUp.notify_one();
}

void ThreadData::exitAllLoops(int code) {
    isQuitting = true;
    for (RunningLoop *running = innermostLoop; running; running = running->outer)
        running->exit(code);
    if (innermostLoop)
        interrupt();
}

void ThreadData::endEventLoop() {
    hasEventLoop = false;
    const std::lock_guard lock(mutex);
    timers.clear();
    isQuitting = false;
}

} // namespace miniqt
