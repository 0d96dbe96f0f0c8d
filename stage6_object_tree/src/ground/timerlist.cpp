#include "ground/timerlist_p.h"

namespace miniqt {

void TimerList::schedule(int id, Timer &timer, Clock::time_point deadline) {
    timer.place = {deadline, m_nextSerial++};
    m_schedule.emplace_hint(m_schedule.end(), timer.place, id);
}

void TimerList::add(int id, QObject *object, std::chrono::milliseconds interval) {
    schedule(id, m_timers[id] = Timer{object, interval, {}}, Clock::now() + interval);
}

void TimerList::remove(int id) {
    if (const auto node = m_timers.extract(id))
        m_schedule.erase(node.mapped().place);
}

void TimerList::moveTo(TimerList &target, int id) {
    if (const auto node = m_timers.extract(id)) {
        const Timer &timer = node.mapped();
        m_schedule.erase(timer.place);
        target.schedule(id, target.m_timers[id] = timer, timer.place.first);
    }
}

void TimerList::clear() {
    m_timers.clear();
    m_schedule.clear();
}

std::optional<Clock::time_point> TimerList::nextDeadline() const {
    if (m_schedule.empty())
        return std::nullopt;
    return m_schedule.begin()->first.first;
}

std::optional<Clock::time_point> TimerList::deadlineOf(int id) const {
    const auto found = m_timers.find(id);
    if (found == m_timers.end())
        return std::nullopt;
    return found->second.place.first;
}

//! [take-due]
std::optional<DueTimer> TimerList::takeDue(Clock::time_point now, std::uint64_t mark) {
    if (m_schedule.empty())
        return std::nullopt;
    const auto [place, id] = *m_schedule.begin();
    const auto [deadline, serial] = place;
    if (deadline > now || serial >= mark)
        return std::nullopt;
    m_schedule.erase(m_schedule.begin());

    // Counting from the deadline keeps the rhythm. Beats that have been missed are not made up.
    Timer &timer = m_timers.at(id);
    const Clock::time_point onTime = deadline + timer.interval;
    timer.place.first = onTime >= now ? onTime : now + timer.interval;
    return DueTimer{id, timer.object, serial};
}
//! [take-due]

void TimerList::reschedule(const DueTimer &fired) {
    const auto found = m_timers.find(fired.id);
    if (found != m_timers.end() && found->second.place.second == fired.serial)
        schedule(fired.id, found->second, found->second.place.first);
}

} // namespace miniqt
