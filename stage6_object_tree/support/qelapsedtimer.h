/// @file
/// A stopwatch.
/// Include as: <QElapsedTimer>
#pragma once

#include "global/qglobal.h"

namespace miniqt {

/// The two units of the clocks: they count nanoseconds, and most callers speak of milliseconds.
inline constexpr qint64 NSecsPerMSec = 1'000'000;

/// Returns the time on `std::chrono::steady_clock`, in nanoseconds.
qint64 steadyNSecs();

} // namespace miniqt

/// Measures time on a clock that setting the time of day does not affect.
class QElapsedTimer {
public:
    /// Returns true: the clock never goes back.
    static bool isMonotonic() { return true; }

    void start() { m_start = miniqt::steadyNSecs(); } ///< Starts from zero.
    qint64 restart();                                 ///< The same; returns what elapsed() was.
    void invalidate() { m_start = NotStarted; }       ///< Makes it as if it was never started.
    bool isValid() const { return m_start != NotStarted; } ///< Returns whether it has been started.

    /// Returns the nanoseconds since start().
    qint64 nsecsElapsed() const { return miniqt::steadyNSecs() - m_start; }
    /// Returns the milliseconds since start().
    qint64 elapsed() const { return nsecsElapsed() / miniqt::NSecsPerMSec; }
    /// Returns whether more than @p timeout milliseconds have passed. -1 never expires.
    bool hasExpired(qint64 timeout) const { return timeout >= 0 && elapsed() > timeout; }

    /// Returns the clock's reading at start(), in milliseconds.
    qint64 msecsSinceReference() const { return m_start / miniqt::NSecsPerMSec; }
    /// Returns how many milliseconds later @p other was started.
    qint64 msecsTo(const QElapsedTimer &other) const {
        return (other.m_start - m_start) / miniqt::NSecsPerMSec;
    }
    /// The same, in seconds.
    qint64 secsTo(const QElapsedTimer &other) const { return msecsTo(other) / 1000; }

    /// @{
    /// Timers compare by when they were started.
    friend bool operator==(QElapsedTimer a, QElapsedTimer b) { return a.m_start == b.m_start; }
    friend bool operator!=(QElapsedTimer a, QElapsedTimer b) { return a.m_start != b.m_start; }
    friend bool operator<(QElapsedTimer a, QElapsedTimer b) { return a.m_start < b.m_start; }
    /// @}

private:
    static constexpr qint64 NotStarted = -1;
    qint64 m_start = NotStarted;
};
