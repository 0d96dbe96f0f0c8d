/// @file
/// One thread's timers. A timer is no more than a deadline: the event loop sleeps until the
/// earliest, and then sends a QTimerEvent.
///
/// Qt keeps the same records in one array, sorted by deadline, and searches it to start or kill a
/// timer. Ours has two maps instead, so that many timers do not take quadratic time.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

class QObject;

namespace miniqt {

/// The clock of the timers. Setting the time of day does not affect it.
using Clock = std::chrono::steady_clock;

} // namespace miniqt

//! [timer-info]
/// A running timer.
struct QTimerInfo {
    int id;                             ///< What startTimer() returned. Used again once killed.
    QObject *obj;                       ///< Who gets the event.
    std::chrono::milliseconds interval; ///< The period.
    miniqt::Clock::time_point timeout;  ///< When it is next due.
    std::uint64_t serial = 0;           ///< Counts up each time that any timer is scheduled.
};
//! [timer-info]

/// Running timers, by id and by deadline. Every function needs the thread's lock.
class QTimerInfoList {
public:
    /// A moment on the timers' clock.
    using TimePoint = miniqt::Clock::time_point;

    /// Starts the timer @p id, which fires at @p object every @p interval from now.
    void registerTimer(int id, std::chrono::milliseconds interval, QObject *object);
    /// Removes the timer @p id and returns it, if it is here.
    std::optional<QTimerInfo> unregisterTimer(int id);
    /// Adds @p timer, with the deadline that it has.
    void timerInsert(QTimerInfo timer);
    /// Removes every timer.
    void clear();

    /// Returns when the next timer is due, if any is waiting.
    std::optional<TimePoint> nextDeadline() const;
    /// Returns when the timer @p id is due, if it is here.
    std::optional<TimePoint> deadlineOf(int id) const;
    /// Returns the object of each waiting timer, the earliest first.
    std::vector<QObject *> objects() const;

    /// Returns a mark that tells the timers that are waiting now from those scheduled later.
    std::uint64_t mark() const { return m_nextSerial; }
    /// Returns a timer from before @p mark that is due at @p now, if there is one. It is off the
    /// schedule until reschedule(), so a nested loop in its handler does not fire it again.
    std::optional<QTimerInfo> takeDue(TimePoint now, std::uint64_t mark);
    /// Puts @p fired back on the schedule, unless it has been killed or moved.
    void reschedule(const QTimerInfo &fired);

private:
    std::unordered_map<int, QTimerInfo> m_timers;
    std::map<std::pair<TimePoint, std::uint64_t>, int> m_schedule; // equal deadlines: oldest first
    std::uint64_t m_nextSerial = 0;
};
