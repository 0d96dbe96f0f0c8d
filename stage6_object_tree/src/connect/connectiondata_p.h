/// @file
/// A sender's lists, its clock, and the record of the emits that are walking those lists.
#pragma once

#include "connect/connection_p.h"
#include "connect/signalbitmap_p.h"

#include <memory>
#include <vector>

namespace miniqt {

/// A connection that has left its list, and the span of time in which an emit could find it.
struct Orphan {
    Connection *connection; ///< Its own link still leads onwards, for an emit that stands on it.
    Tick born;              ///< When it was connected.
    Tick died;              ///< When it was disconnected.
};

//! [emit-record]
/// The announcement of one running emit. Records are reused, and last as long as the lists.
struct EmitRecord {
    static constexpr Tick Free = 0;                  ///< As #state: no emit is using the record.
    static constexpr Tick MustTidy = Tick{1} << 63U; ///< In #state: end the emit under the lock.

    std::atomic<Tick> state{Free};           ///< The time at which the emit started.
    std::atomic<EmitRecord *> next{nullptr}; ///< Another record, for nested or parallel emits.
    std::vector<Orphan> orphans;             ///< Kept alive for this emit. Sender's lock.
};
//! [emit-record]

/// Everything that an object needs as a sender. It outlives the sender while an emit is running.
/// A function needs the sender's object lock unless it says otherwise.
class ConnectionData {
    Q_DISABLE_COPY_MOVE(ConnectionData)

public:
    ConnectionData() = default;
    ~ConnectionData();

    /// Returns false only if @p signalIndex has no connection. Needs no lock.
    bool mayBeConnected(int signalIndex) const {
        return m_connectedSignals.mayContain(signalIndex);
    }
    /// Returns the start of the list of @p signalIndex, or null if it has none. Needs no lock.
    const Link *listOf(int signalIndex) const {
        const SignalVector *vector = m_vector.load();
        return vector && signalIndex < vector->size ? &vector->lists[signalIndex].first : nullptr;
    }
    /// Returns a number that is greater than every connected signal index.
    int signalLimit() const { return m_ownedVector ? m_ownedVector->size : 0; }
    /// Returns the number of connections on all the lists.
    int connectionCount() const { return m_connectionCount; }

    /// Puts @p c at the end of its signal's list.
    void append(Connection *c);
    /// Takes @p c off its list. It goes to @p garbage now, or to an emit that may still reach it.
    void unlink(Connection *c, Garbage &garbage);
    /// Notes that the sender is gone. Returns whether the caller is to delete this object; if not,
    /// the last running emit will.
    bool close();

private:
    friend class RunningEmit;

    struct ConnectionList {
        Link first;
        Connection *last = nullptr;
    };

    // An emit may be reading a vector that has just been outgrown, so each keeps the one before it.
    // Sizes double, so all of those together are smaller than the one in use.
    struct SignalVector {
        int size;
        std::unique_ptr<ConnectionList[]> lists;
        std::unique_ptr<SignalVector> outgrown;
    };

    void grow(int size);
    Tick advanceClock();
    void dispose(const Orphan &orphan, Garbage &garbage);
    EmitRecord *claimSpareRecord(Tick now);
    bool finishEmit(EmitRecord &record, Garbage &garbage);

    std::atomic<Tick> m_clock{1};
    SignalBitmap m_connectedSignals;
    std::atomic<const SignalVector *> m_vector{nullptr};
    std::unique_ptr<SignalVector> m_ownedVector;
    EmitRecord m_firstRecord;
    int m_connectionCount = 0;
    bool m_isClosed = false;
};

//! [running-emit]
/// Announces an emit for as long as it lives. In the usual case that costs one atomic operation at
/// each end, and nothing for each slot.
class RunningEmit {
    Q_DISABLE_COPY_MOVE(RunningEmit)

public:
    /// Starts an emit on @p data, the lists of @p sender.
    RunningEmit(const QObject *sender, ConnectionData &data)
        : m_sender(sender), m_data(data), m_startedAt(data.m_clock.load()),
          m_record(&data.m_firstRecord) {
        Tick expected = EmitRecord::Free;
        if (!m_record->state.compare_exchange_strong(expected, m_startedAt))
            m_record = data.claimSpareRecord(m_startedAt);
    }

    ~RunningEmit() {
        Tick expected = m_startedAt;
        if (!m_record->state.compare_exchange_strong(expected, EmitRecord::Free))
            tidyUp();
    }

    /// Returns the connection that @p link leads to, or null if this emit is to stop there.
    Connection *follow(const Link *link) const {
        return link ? link->follow(m_startedAt) : nullptr;
    }

private:
    void tidyUp();

    const QObject *m_sender; // only to find the lock: it may have been deleted
    ConnectionData &m_data;
    const Tick m_startedAt;
    EmitRecord *m_record;
};
//! [running-emit]

} // namespace miniqt
