/// @file
/// One thread's timers. A timer is no more than a deadline: the event loop sleeps until the
/// earliest, and then sends a QTimerEvent.
#pragma once

#include <chrono>
#include <cstdint>
#include <map>
#include <optional>
#include <unordered_map>

class QObject;

namespace miniqt {

/// The clock of the timers. Setting the time of day does not affect it.
using Clock = std::chrono::steady_clock;

/// A timer that is being fired.
struct DueTimer {
    int id;               ///< What startTimer() returned. It may be used again once killed.
    QObject *object;      ///< Who gets the event.
    std::uint64_t serial; ///< Tells it from a later timer with the same id.
};

//! [timer-list]
/// Running timers, by id and by deadline. Every function needs the thread's lock.
class TimerList {
public:
    /// Starts the timer @p id, which fires at @p object every @p interval from now.
    void add(int id, QObject *object, std::chrono::milliseconds interval);
    /// Removes the timer @p id, if it is here.
    void remove(int id);
    /// Hands the timer @p id to @p target, with the time that it has left.
    void moveTo(TimerList &target, int id);
    /// Removes every timer.
    void clear();

    /// Returns when the next timer is due, if any is waiting.
    std::optional<Clock::time_point> nextDeadline() const;
    /// Returns when the timer @p id is due, if it is here.
    std::optional<Clock::time_point> deadlineOf(int id) const;

    /// Returns a mark that tells the timers that are waiting now from those scheduled later.
    std::uint64_t mark() const { return m_nextSerial; }
    /// Returns a timer from before @p mark that is due at @p now, if there is one. It is off the
    /// schedule until reschedule(), so a nested loop in its handler does not fire it again.
    std::optional<DueTimer> takeDue(Clock::time_point now, std::uint64_t mark);
    /// Puts @p fired back on the schedule, unless it has been killed or moved.
    void reschedule(const DueTimer &fired);

private:
    using Place = std::pair<Clock::time_point, std::uint64_t>; // equal deadlines: oldest first
    struct Timer {
        QObject *object;
        std::chrono::milliseconds interval;
        Place place;
    };

    void schedule(int id, Timer &timer, Clock::time_point deadline);

    std::unordered_map<int, Timer> m_timers;
    std::map<Place, int> m_schedule;
    std::uint64_t m_nextSerial = 0;
};
//! [timer-list]

} // namespace miniqt
