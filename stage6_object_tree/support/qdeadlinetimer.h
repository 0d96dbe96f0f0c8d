/// @file
/// The moment at which to stop waiting.
/// Include as: <QDeadlineTimer>
#pragma once

#include "global/qnamespace.h"
#include "support/qelapsedtimer.h"

#include <chrono>
#include <climits>

/// A moment on QElapsedTimer's clock. One that is too far off to count is for ever. The timer type
/// is kept, but every deadline is precise.
class QDeadlineTimer {
public:
    /// Stands for a deadline that never comes.
    enum ForeverConstant { Forever };

    /// Makes a deadline that has passed.
    constexpr QDeadlineTimer(Qt::TimerType type = Qt::CoarseTimer) : m_type(type) {}
    /// Makes one that never comes.
    constexpr QDeadlineTimer(ForeverConstant, Qt::TimerType type = Qt::CoarseTimer)
        : m_nsecs(Never), m_type(type) {}
    /// Makes one @p msecs from now; -1 is for ever.
    explicit QDeadlineTimer(qint64 msecs, Qt::TimerType type = Qt::CoarseTimer);
    /// Makes one that is @p remaining from now.
    template <typename Rep, typename Period>
    QDeadlineTimer(std::chrono::duration<Rep, Period> remaining,
                   Qt::TimerType type = Qt::CoarseTimer)
        : QDeadlineTimer(current(type).after(static_cast<double>(remaining.count()) * 1e9
                                             * Period::num / Period::den)) {}
    /// Makes one at @p moment, on any clock.
    template <typename Clock, typename Duration>
    QDeadlineTimer(std::chrono::time_point<Clock, Duration> moment,
                   Qt::TimerType type = Qt::CoarseTimer)
        : QDeadlineTimer(moment == moment.max() ? QDeadlineTimer(Forever, type)
                                                : QDeadlineTimer(moment - Clock::now(), type)) {}

    /// Returns the present moment.
    static QDeadlineTimer current(Qt::TimerType type = Qt::CoarseTimer);

    bool isForever() const { return m_nsecs == Never; }           ///< Whether it never comes.
    bool hasExpired() const { return remainingTimeNSecs() == 0; } ///< Whether it has come.
    Qt::TimerType timerType() const { return m_type; }            ///< The accuracy asked for.
    void setTimerType(Qt::TimerType type) { m_type = type; }      ///< Sets that.

    qint64 remainingTime() const;      ///< Returns the milliseconds left, rounded up; -1 for ever.
    qint64 remainingTimeNSecs() const; ///< The same, in nanoseconds.
    /// Returns the time left; for ever is the longest duration.
    std::chrono::nanoseconds remainingTimeAsDuration() const;
    /// Moves the deadline to @p remaining, milliseconds or a `std::chrono` duration, from now.
    template <typename Time>
    void setRemainingTime(Time remaining, Qt::TimerType type = Qt::CoarseTimer) {
        *this = QDeadlineTimer(remaining, type);
    }

    /// Returns the clock's reading at the deadline, in milliseconds; for ever is the largest.
    qint64 deadline() const { return isForever() ? Never : m_nsecs / miniqt::NSecsPerMSec; }
    /// The same, in nanoseconds.
    qint64 deadlineNSecs() const { return m_nsecs; }
    /// Moves the deadline to when the clock reads @p msecs.
    void setDeadline(qint64 msecs, Qt::TimerType type = Qt::CoarseTimer) {
        *this = QDeadlineTimer(type) + msecs;
    }

    /// @{
    /// Moving a deadline, by milliseconds unless the name says otherwise.
    static QDeadlineTimer addNSecs(QDeadlineTimer timer, qint64 nsecs);
    QDeadlineTimer operator+(qint64 msecs) const { return after(1e6 * msecs); }
    QDeadlineTimer operator-(qint64 msecs) const { return after(-1e6 * msecs); }
    QDeadlineTimer &operator+=(qint64 msecs) { return *this = *this + msecs; }
    QDeadlineTimer &operator-=(qint64 msecs) { return *this = *this - msecs; }
    /// @}

    /// @{
    /// The earlier deadline is the lesser.
    bool operator==(QDeadlineTimer other) const { return m_nsecs == other.m_nsecs; }
    bool operator!=(QDeadlineTimer other) const { return m_nsecs != other.m_nsecs; }
    bool operator<(QDeadlineTimer other) const { return m_nsecs < other.m_nsecs; }
    bool operator<=(QDeadlineTimer other) const { return m_nsecs <= other.m_nsecs; }
    bool operator>(QDeadlineTimer other) const { return m_nsecs > other.m_nsecs; }
    bool operator>=(QDeadlineTimer other) const { return m_nsecs >= other.m_nsecs; }
    /// @}

private:
    QDeadlineTimer after(double nsecs) const; // a double, since no length of time overflows it

    static constexpr qint64 Never = LLONG_MAX;
    qint64 m_nsecs = 0;
    Qt::TimerType m_type;
};

namespace miniqt {

/// Returns the deadline of a `tryLock()` or the like, to which any negative timeout is for ever.
inline QDeadlineTimer deadlineIn(qint64 msecs) {
    return QDeadlineTimer(msecs < 0 ? -1 : msecs);
}

} // namespace miniqt
