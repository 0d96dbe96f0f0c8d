#include "connect/connectiondata_p.h"

#include "ground/objectlock_p.h"

namespace miniqt {
namespace {

// If `record` announces an emit that started in [from, to), makes that emit end under the lock.
bool askToTidy(EmitRecord &record, Tick from, Tick to) {
    Tick state = record.state.load();
    do {
        const Tick startedAt = state & ~EmitRecord::MustTidy;
        if (startedAt < from || startedAt >= to)
            return false;
    } while (!record.state.compare_exchange_weak(state, state | EmitRecord::MustTidy));
    return true;
}

} // namespace

ConnectionData::~ConnectionData() {
    for (EmitRecord *record = m_firstRecord.next; record;)
        delete std::exchange(record, record->next.load());
}

// Whoever reads the new time also sees the change to the lists that came before it.
Tick ConnectionData::advanceClock() {
    const Tick now = m_clock.load(std::memory_order_relaxed) + 1;
    m_clock.store(now, std::memory_order_release);
    return now;
}

void ConnectionData::grow(int size) {
    auto lists = std::make_unique<ConnectionList[]>(size);
    for (int index = 0; index < signalLimit(); ++index) {
        const ConnectionList &old = m_ownedVector->lists[index];
        lists[index].first.pointAt(old.first.target(), old.first.targetBorn(),
                                   std::memory_order_relaxed);
        lists[index].last = old.last;
    }
    m_ownedVector = std::make_unique<SignalVector>(
        SignalVector{size, std::move(lists), std::move(m_ownedVector)});
    m_vector = m_ownedVector.get();
}

//! [append]
void ConnectionData::append(Connection *c) {
    if (c->signal_index >= signalLimit())
        grow(std::max(c->signal_index + 1, 2 * signalLimit()));
    ConnectionList &list = m_ownedVector->lists[c->signal_index];
    Link &end = list.last ? list.last->nextConnectionList : list.first;
    c->prevConnectionList = std::exchange(list.last, c);
    end.pointAt(c, advanceClock(), std::memory_order_release);
    m_connectedSignals.add(c->signal_index);
    ++m_connectionCount;
}
//! [append]

//! [unlink]
void ConnectionData::unlink(Connection *c, Garbage &garbage) {
    ConnectionList &list = m_ownedVector->lists[c->signal_index];
    Connection *before = c->prevConnectionList;
    Connection *after = c->nextConnectionList.target();
    Link &incoming = before ? before->nextConnectionList : list.first;
    const Tick born = incoming.targetBorn();

    // An emit writes its record and then reads the links; this writes a link and then reads the
    // records. With all four sequentially consistent, at least one side sees the other's write.
    incoming.pointAt(after, c->nextConnectionList.targetBorn(), std::memory_order_seq_cst);
    (after ? after->prevConnectionList : list.last) = before;
    --m_connectionCount;
    dispose({c, born, advanceClock()}, garbage);
}

void ConnectionData::dispose(const Orphan &orphan, Garbage &garbage) {
    for (EmitRecord *record = &m_firstRecord; record; record = record->next) {
        if (askToTidy(*record, orphan.born, orphan.died)) {
            record->orphans.push_back(orphan);
            return;
        }
    }
    garbage.add(orphan.connection);
}
//! [unlink]

bool ConnectionData::close() {
    m_isClosed = true;
    bool isInUse = false;
    for (EmitRecord *record = &m_firstRecord; record; record = record->next)
        isInUse |= askToTidy(*record, 1, EmitRecord::MustTidy);
    return !isInUse;
}

// Needs no lock: records are only ever added, at the end.
EmitRecord *ConnectionData::claimSpareRecord(Tick now) {
    for (EmitRecord *record = &m_firstRecord;; record = record->next) {
        Tick expected = EmitRecord::Free;
        if (record->state == expected && record->state.compare_exchange_strong(expected, now))
            return record;
        if (!record->next) {
            auto *added = new EmitRecord;
            if (EmitRecord *none = nullptr; !record->next.compare_exchange_strong(none, added))
                delete added; // another thread added one first
        }
    }
}

// Returns whether the caller is to delete this object.
bool ConnectionData::finishEmit(EmitRecord &record, Garbage &garbage) {
    const std::vector<Orphan> orphans = std::exchange(record.orphans, {});
    record.state = EmitRecord::Free;
    for (const Orphan &orphan : orphans)
        dispose(orphan, garbage); // another emit may need it still
    return m_isClosed && close();
}

void RunningEmit::tidyUp() {
    Garbage garbage;
    const std::lock_guard lock(objectLock(m_sender));
    if (m_data.finishEmit(*m_record, garbage))
        delete &m_data;
}

} // namespace miniqt
