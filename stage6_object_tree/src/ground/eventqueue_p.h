/// @file
/// The events that are waiting for one thread.
///
/// Like a connection, a posted event is in two places at once: in the queue, in the order of
/// delivery, and on a list of its receiver, so that a dying object finds its own without a search.
#pragma once

#include "ground/qevent.h"

#include <cstdint>
#include <map>
#include <memory>
#include <tuple>
#include <vector>

namespace miniqt {

//! [event-order]
/// An event's place in the queue.
struct EventOrder {
    std::uint64_t batch;  ///< Events posted while a batch is being sent belong to the next.
    int priority;         ///< Within a batch, the highest goes first.
    std::uint64_t serial; ///< Within a priority, the oldest.

    /// Returns whether this is delivered before @p other.
    bool operator<(const EventOrder &other) const {
        return std::tie(batch, other.priority, serial)
               < std::tie(other.batch, priority, other.serial);
    }
};
//! [event-order]

/// An event in the queue.
struct PostedEvent {
    QObject *receiver;             ///< Alive, because its destructor empties its list.
    std::unique_ptr<QEvent> event; ///< Deleting it runs user code: take it out of the lock first.
    int deleteLevel;               ///< For DeferredDelete: how deep in loops it was asked for.

    std::map<EventOrder, PostedEvent>::iterator place{}; ///< Where the queue has it.
    PostedEvent *older = nullptr;                        ///< The receiver's list.
    PostedEvent *newer = nullptr;                        ///< The receiver's list.
};

/// One thread's posted events. Every function needs that thread's lock.
class EventQueue {
public:
    /// Queues @p event, which @p receiver is to get.
    void add(QObject *receiver, std::unique_ptr<QEvent> event, int priority, int deleteLevel);
    /// Removes @p posted, and returns its event.
    std::unique_ptr<QEvent> take(PostedEvent &posted);
    /// Moves @p posted to the open batch of @p target, which may be this queue.
    void requeue(PostedEvent &posted, EventQueue &target);

    /// Closes the batch: what has been posted so far may now be sent.
    void closeBatch() { ++m_openBatch; }
    /// Returns the first event of a closed batch that comes after @p cursor, and moves the cursor
    /// there; or null. Unlike an iterator, a cursor survives whatever a handler does to the queue.
    PostedEvent *advance(EventOrder &cursor);

    /// Returns the events for @p receiver, or for anyone if it is null, in the order of delivery.
    std::vector<PostedEvent *> eventsFor(const QObject *receiver);

private:
    std::map<EventOrder, PostedEvent> m_events;
    std::uint64_t m_openBatch = 1; // so that a cursor of zeros comes before every event
    std::uint64_t m_nextSerial = 0;
};

} // namespace miniqt
