#include "ground/timerlist_p.h"

void QTimerInfoList::registerTimer(int id, std::chrono::milliseconds interval, QObject *object) {
    timerInsert({id, object, interval, miniqt::Clock::now() + interval});
}

std::optional<QTimerInfo> QTimerInfoList::unregisterTimer(int id) {
    const auto node = m_timers.extract(id);
    if (!node)
        return std::nullopt;
    m_schedule.erase({node.mapped().timeout, node.mapped().serial});
    return node.mapped();
}

void QTimerInfoList::timerInsert(QTimerInfo timer) {
    timer.serial = m_nextSerial++;
    m_timers.insert_or_assign(timer.id, timer);
    m_schedule.emplace_hint(m_schedule.end(), std::pair(timer.timeout, timer.serial), timer.id);
}

void QTimerInfoList::clear() {
    m_timers.clear();
    m_schedule.clear();
}

std::optional<QTimerInfoList::TimePoint> QTimerInfoList::nextDeadline() const {
    if (m_schedule.empty())
        return std::nullopt;
    return m_schedule.begin()->first.first;
}

std::optional<QTimerInfoList::TimePoint> QTimerInfoList::deadlineOf(int id) const {
    const auto found = m_timers.find(id);
    if (found == m_timers.end())
        return std::nullopt;
    return found->second.timeout;
}

std::vector<QObject *> QTimerInfoList::objects() const {
    std::vector<QObject *> found;
    found.reserve(m_schedule.size());
    for (const auto &[place, id] : m_schedule)
        found.push_back(m_timers.at(id).obj);
    return found;
}

//! [take-due]
std::optional<QTimerInfo> QTimerInfoList::takeDue(TimePoint now, std::uint64_t mark) {
    if (m_schedule.empty())
        return std::nullopt;
    QTimerInfo &timer = m_timers.at(m_schedule.begin()->second);
    if (timer.timeout > now || timer.serial >= mark)
        return std::nullopt;
    m_schedule.erase(m_schedule.begin());

    // Counting from the deadline keeps the rhythm. Beats that have been missed are not made up.
    timer.timeout += timer.interval;
    if (timer.timeout < now)
        timer.timeout = now + timer.interval;
    return timer;
}
//! [take-due]

void QTimerInfoList::reschedule(const QTimerInfo &fired) {
    // The serial tells it from a later timer that has been given the same id.
    const auto found = m_timers.find(fired.id);
    if (found != m_timers.end() && found->second.serial == fired.serial)
        timerInsert(fired);
}
