#include "ground/eventqueue_p.h"

#include "object/qobject_p.h"

#include <algorithm>

namespace miniqt {

void EventQueue::add(QObject *receiver, std::unique_ptr<QEvent> event, int priority,
                     int deleteLevel) {
    QObjectPrivate *d = QObjectPrivate::get(receiver);
    if (event->type() == QEvent::DeferredDelete)
        d->deleteLaterCalled = true;

    // Nearly every event belongs at the end, and with that hint the map needs no search.
    const auto place =
        m_events.emplace_hint(m_events.end(), EventOrder{m_openBatch, priority, m_nextSerial++},
                              PostedEvent{receiver, std::move(event), deleteLevel});
    PostedEvent &posted = place->second;
    posted.place = place;
    posted.older = d->postedEvents;
    if (posted.older)
        posted.older->newer = &posted;
    d->postedEvents.store(&posted, std::memory_order_release);
}

std::unique_ptr<QEvent> EventQueue::take(PostedEvent &posted) {
    QObjectPrivate *d = QObjectPrivate::get(posted.receiver);
    std::unique_ptr<QEvent> event = std::move(posted.event);
    if (event->type() == QEvent::DeferredDelete)
        d->deleteLaterCalled = false;

    if (posted.older)
        posted.older->newer = posted.newer;
    if (posted.newer)
        posted.newer->older = posted.older;
    else
        d->postedEvents.store(posted.older, std::memory_order_release);
    m_events.erase(posted.place);
    return event;
}

void EventQueue::requeue(PostedEvent &posted, EventQueue &target) {
    // The node changes maps but not its address, so the receiver's list stays as it is.
    auto node = m_events.extract(posted.place);
    node.key() = {target.m_openBatch, node.key().priority, target.m_nextSerial++};
    posted.place = target.m_events.insert(target.m_events.end(), std::move(node));
}

PostedEvent *EventQueue::advance(EventOrder &cursor) {
    auto next = m_events.begin();
    if (next != m_events.end() && !(cursor < next->first)) // only if an event was passed over
        next = m_events.upper_bound(cursor);
    if (next == m_events.end() || next->first.batch == m_openBatch)
        return nullptr;
    cursor = next->first;
    return &next->second;
}

std::vector<PostedEvent *> EventQueue::eventsFor(const QObject *receiver) {
    std::vector<PostedEvent *> found;
    if (!receiver) {
        for (auto &[order, posted] : m_events)
            found.push_back(&posted);
        return found;
    }
    for (PostedEvent *p = QObjectPrivate::get(receiver)->postedEvents; p; p = p->older)
        found.push_back(p);
    std::sort(found.begin(), found.end(), [](const PostedEvent *a, const PostedEvent *b) {
        return a->place->first < b->place->first;
    });
    return found;
}

} // namespace miniqt
