/// @file
/// The events that are waiting for one thread.
///
///     [ gaps ...  | being sent ...  | waiting for the next batch ... ]
///     0           startOffset       insertionOffset                  size()
///
/// The array, its two offsets and its gaps are Qt's. Two things are ours, and each removes a
/// quadratic: a receiver's events are linked, so that it drops them without a search when it dies;
/// and priorities are sorted once for each batch, where Qt shifts the array for each urgent event.
#pragma once

#include "ground/qevent.h"

#include <memory>
#include <mutex>
#include <vector>

//! [post-event-list]
/// An event in the queue, or a gap where one was.
struct QPostEvent {
    QObject *receiver;             ///< Alive, because its destructor removes its events.
    std::unique_ptr<QEvent> event; ///< Null in a gap.
    int priority;                  ///< Within a batch, the highest goes first.
    int deleteLevel;               ///< For DeferredDelete: how deep in loops it was asked for.

    int older = -1; ///< The index of the receiver's previous event, or -1.
    int newer = -1; ///< The index of its next one, or -1.
};

/// One thread's posted events. Every member needs #mutex.
class QPostEventList {
public:
    std::mutex mutex;        ///< The thread lock.
    int startOffset = 0;     ///< Everything before it has been dealt with.
    int insertionOffset = 0; ///< Everything from it on waits for the next batch.
    //! [post-event-list]

    /// Changes whenever removeGaps() moves the events, and so spoils every other index.
    unsigned generation = 0;

    /// Returns the entry at @p index.
    const QPostEvent &at(int index) const { return m_events[index]; }
    /// Returns the indexes of the events for @p receiver, or for anyone if it is null, in the order
    /// of delivery.
    std::vector<int> indexesFor(const QObject *receiver) const;
    /// Returns whether an event of this @p type is waiting for @p receiver.
    bool contains(const QObject *receiver, QEvent::Type type) const;

    /// Adds @p posted to the next batch.
    void addEvent(QPostEvent posted);
    /// Returns the event at @p index, and leaves a gap. Delete it only after the unlock.
    std::unique_ptr<QEvent> take(int index);
    /// Puts the event at @p index off until the next batch.
    void repost(int index) { attach(detach(index)); }
    /// Moves the events for @p receiver to the next batch of @p target.
    void moveEvents(const QObject *receiver, QPostEventList &target);

    /// Closes the batch: what has been posted so far may now be sent.
    void closeBatch();
    /// Closes the gaps, if they are most of the array.
    void removeGaps();

private:
    int size() const { return static_cast<int>(m_events.size()); }
    void attach(QPostEvent posted);
    QPostEvent detach(int index);
    void link(int index);
    void relink();

    std::vector<QPostEvent> m_events;
    int m_gapCount = 0;
    bool m_isNextBatchSorted = true;
};
