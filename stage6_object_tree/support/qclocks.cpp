#include "support/qdeadlinetimer.h"
#include "support/qelapsedtimer.h"

qint64 miniqt::steadyNSecs() {
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration_cast<std::chrono::nanoseconds>(now).count();
}

qint64 QElapsedTimer::restart() {
    const QElapsedTimer before = *this;
    start();
    return before.msecsTo(*this);
}

QDeadlineTimer::QDeadlineTimer(qint64 msecs, Qt::TimerType type)
    : QDeadlineTimer(msecs == -1 ? QDeadlineTimer(Forever, type) : current(type) + msecs) {}

QDeadlineTimer QDeadlineTimer::current(Qt::TimerType type) {
    return addNSecs(QDeadlineTimer(type), miniqt::steadyNSecs());
}

qint64 QDeadlineTimer::remainingTimeNSecs() const {
    if (isForever())
        return -1;
    const qint64 now = miniqt::steadyNSecs();
    return m_nsecs > now ? m_nsecs - now : 0;
}

qint64 QDeadlineTimer::remainingTime() const {
    const qint64 nsecs = remainingTimeNSecs();
    return nsecs <= 0 ? nsecs : (nsecs - 1) / miniqt::NSecsPerMSec + 1;
}

std::chrono::nanoseconds QDeadlineTimer::remainingTimeAsDuration() const {
    return std::chrono::nanoseconds(isForever() ? Never : remainingTimeNSecs());
}

QDeadlineTimer QDeadlineTimer::addNSecs(QDeadlineTimer timer, qint64 nsecs) {
    if (timer.isForever() || (nsecs > 0 && timer.m_nsecs > Never - nsecs))
        timer.m_nsecs = Never;
    else if (nsecs < 0 && timer.m_nsecs < LLONG_MIN - nsecs)
        timer.m_nsecs = LLONG_MIN;
    else
        timer.m_nsecs += nsecs;
    return timer;
}

QDeadlineTimer QDeadlineTimer::after(double nsecs) const {
    constexpr auto Longest = static_cast<double>(Never);
    if (nsecs >= Longest)
        return {Forever, m_type};
    return addNSecs(*this, nsecs > -Longest ? static_cast<qint64>(nsecs) : LLONG_MIN);
}
