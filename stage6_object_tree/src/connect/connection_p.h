/// @file
/// A connection, on the same two lists as before, now that any thread may use it.
///
/// Changing either list takes the object locks of both the sender and the receiver. So while one of
/// the two locks is held and `receiver` is not null, neither object can finish dying.
///
/// An emit takes no lock. Each sender has a clock that ticks at every connect and disconnect, and
/// an emit notes the time at which it starts. It follows no link to a connection born later, and a
/// removed connection is not freed while an emit that started in its lifetime is running.
#pragma once

#include "connect/slot_p.h"
#include "ground/refcount.h"

#include <atomic>
#include <cstdint>

namespace miniqt {

class ThreadData;

/// A reading of one sender's clock. It starts at 1.
using Tick = std::uint64_t;

//! [link]
/// A pointer along a signal's list. It carries its target's birth, so that an emit can stop short
/// of a newer connection without touching it; such a connection may be freed at any moment.
class Link {
public:
    /// Returns the target if it existed at the time @p now, or else null. Needs no lock.
    Connection *follow(Tick now) const {
        // Read in the opposite order to pointAt(), so the birth is never older than the target's.
        Connection *target = m_target.load();
        return m_targetBorn.load(std::memory_order_relaxed) <= now ? target : nullptr;
    }

    /// Points at @p target, born at @p born. Successive targets are ever younger.
    void pointAt(Connection *target, Tick born, std::memory_order order) {
        if (target)
            m_targetBorn.store(born, std::memory_order_relaxed);
        m_target.store(target, order);
    }

    /// Returns the target. For holders of the sender's lock.
    Connection *target() const { return m_target.load(std::memory_order_relaxed); }
    /// Returns its birth. For holders of the sender's lock.
    Tick targetBorn() const { return m_targetBorn.load(std::memory_order_relaxed); }

private:
    std::atomic<Connection *> m_target{nullptr};
    std::atomic<Tick> m_targetBorn{0};
};
//! [link]

//! [connection]
/// One signal of one sender, joined to one slot of one receiver.
struct Connection {
    QObject *const sender;           ///< Not to be used once `receiver` is null.
    std::atomic<QObject *> receiver; ///< Null once disconnected.
    /// A copy of the receiver's thread, for emits that must not touch a receiver that another
    /// thread may be deleting. It is only ever compared.
    std::atomic<const ThreadData *> receiverThread;
    Slot slot;                            ///< What to call.
    const std::uint16_t signal_index;     ///< Which of the sender's lists this is on.
    const std::uint8_t type;              ///< A Qt::ConnectionType, without the unique flag.
    std::atomic<bool> cannotQueue{false}; ///< Whether it has warned of an unregistered type.
    RefCount owners{};                    ///< The sender's list, and each handle.

    Link nextConnectionList{};                ///< The sender's list: the same signal's next.
    Connection *prevConnectionList = nullptr; ///< The one before, so that removal needs no search.
    Connection *next = nullptr;               ///< The receiver's list: the next that calls it.
    Connection **prev = nullptr;              ///< The pointer on that list that points here.

    /// Makes a connection that is on no list yet.
    Connection(QObject *from, int signalIndex, QObject *to, const ThreadData *thread, Slot what,
               int callType)
        : sender(from), receiver(to), receiverThread(thread), slot(std::move(what)),
          signal_index(static_cast<std::uint16_t>(signalIndex)),
          type(static_cast<std::uint8_t>(callType)) {}

    /// Adds an owner.
    void ref() { owners.ref(); }
    /// Removes an owner; the last one deletes the connection.
    void deref() {
        if (!owners.deref())
            delete this;
    }
};
//! [connection]

/// Connections that no list and no emit can reach any more. Releasing one runs user code, so an
/// object of this class is declared before a lock guard, and does the work after the unlock.
class Garbage {
    Q_DISABLE_COPY_MOVE(Garbage)

public:
    Garbage() = default;
    ~Garbage() {
        while (Connection *c = m_first) {
            m_first = c->next;
            const Slot slot = std::move(c->slot); // a handle may keep `c`, but not a lambda
            c->deref();
        }
    }

    /// Takes over the list's reference to @p c, whose `next` is free for use.
    void add(Connection *c) { c->next = std::exchange(m_first, c); }

private:
    Connection *m_first = nullptr;
};

} // namespace miniqt
