#include "ground/eventqueue_p.h"

#include "object/qobject_p.h"

#include <algorithm>

namespace {

bool isGap(const QPostEvent &posted) {
    return !posted.event;
}

bool isMoreUrgent(const QPostEvent &a, const QPostEvent &b) {
    return a.priority > b.priority;
}

int &newestEventOf(const QObject *receiver) {
    return QObjectPrivate::get(receiver)->newestPostedEvent;
}

// Only the holder of the thread lock writes the count, so it needs no atomic addition. A dying
// object reads it without the lock, so after a decrease the receiver may be gone.
void countEvent(const QObject *receiver, const QEvent &event, int change) {
    QObjectPrivate *d = QObjectPrivate::get(receiver);
    if (event.type() == QEvent::DeferredDelete)
        d->deleteLaterCalled = change > 0;
    d->postedEvents.store(d->postedEvents + change, std::memory_order_release);
}

} // namespace

std::vector<int> QPostEventList::indexesFor(const QObject *receiver) const {
    std::vector<int> found;
    if (receiver) {
        for (int index = newestEventOf(receiver); index >= 0; index = at(index).older)
            found.push_back(index);
        std::reverse(found.begin(), found.end());
    } else {
        for (int index = startOffset; index < size(); ++index) {
            if (!isGap(at(index)))
                found.push_back(index);
        }
    }
    if (!m_isNextBatchSorted) {
        std::stable_sort(std::lower_bound(found.begin(), found.end(), insertionOffset), found.end(),
                         [this](int a, int b) { return isMoreUrgent(at(a), at(b)); });
    }
    return found;
}

bool QPostEventList::contains(const QObject *receiver, QEvent::Type type) const {
    int index = newestEventOf(receiver);
    while (index >= 0 && at(index).event->type() != type)
        index = at(index).older;
    return index >= 0;
}

void QPostEventList::addEvent(QPostEvent posted) {
    countEvent(posted.receiver, *posted.event, +1);
    attach(std::move(posted));
}

std::unique_ptr<QEvent> QPostEventList::take(int index) {
    QPostEvent posted = detach(index);
    countEvent(posted.receiver, *posted.event, -1);
    return std::move(posted.event);
}

void QPostEventList::moveEvents(const QObject *receiver, QPostEventList &target) {
    // All leave before any arrives, because the receiver's links are indexes into one array.
    std::vector<QPostEvent> leaving;
    for (const int index : indexesFor(receiver))
        leaving.push_back(detach(index));
    for (QPostEvent &posted : leaving)
        target.attach(std::move(posted));
    removeGaps();
}

//! [close-batch]
void QPostEventList::closeBatch() {
    if (!std::exchange(m_isNextBatchSorted, true)) {
        std::stable_sort(m_events.begin() + insertionOffset, m_events.end(), isMoreUrgent);
        relink();
    }
    insertionOffset = size();
}
//! [close-batch]

void QPostEventList::removeGaps() {
    if (m_gapCount <= size() / 2)
        return;
    insertionOffset -= static_cast<int>(
        std::count_if(m_events.begin(), m_events.begin() + insertionOffset, isGap));
    m_events.erase(std::remove_if(m_events.begin(), m_events.end(), isGap), m_events.end());
    startOffset = 0;
    m_gapCount = 0;
    ++generation;
    relink();
}

void QPostEventList::attach(QPostEvent posted) {
    if (size() > insertionOffset && isMoreUrgent(posted, m_events.back()))
        m_isNextBatchSorted = false;
    m_events.push_back(std::move(posted));
    link(size() - 1);
}

QPostEvent QPostEventList::detach(int index) {
    QPostEvent posted = std::move(m_events[index]);
    ++m_gapCount;
    if (posted.older >= 0)
        m_events[posted.older].newer = posted.newer;
    if (posted.newer >= 0)
        m_events[posted.newer].older = posted.older;
    else
        newestEventOf(posted.receiver) = posted.older;
    return posted;
}

// Makes the event at `index` the newest of its receiver.
void QPostEventList::link(int index) {
    QPostEvent &posted = m_events[index];
    posted.older = std::exchange(newestEventOf(posted.receiver), index);
    posted.newer = -1;
    if (posted.older >= 0)
        m_events[posted.older].newer = index;
}

// Makes all the links afresh, after the events have moved.
void QPostEventList::relink() {
    for (int index = startOffset; index < size(); ++index) {
        if (!isGap(at(index)))
            newestEventOf(at(index).receiver) = -1;
    }
    for (int index = startOffset; index < size(); ++index) {
        if (!isGap(at(index)))
            link(index);
    }
}
