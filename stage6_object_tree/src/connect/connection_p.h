/// @file
/// A connection, on the same two lists as in stage 4, which any thread may use.
///
/// Changing either list takes the locks of both the sender and the receiver. So while one of the
/// two locks is held and `receiver` is not null, neither object can finish dying.
///
/// An emit takes no lock, so what it reads is atomic or constant. A pointer that it follows is
/// stored with release and loaded with acquire, which shows it the target complete. A holder of the
/// lock needs no order, since the lock gives one. Nothing relies on sequential consistency: a load
/// that names no order is just the shortest to write.
#pragma once

#include "connect/connectionlists_p.h"
#include "ground/refcount.h"
#include "inspect/eventobserver_p.h"

#include <atomic>
#include <cstdint>

class QThreadData;

namespace miniqt {

/// Numbers a sender's connections in the order in which they were made.
using ConnectionId = std::uint32_t;

//! [connection]
/// One signal of one sender, joined to one slot of one receiver. The slot is a base and not a
/// member so that the first fields can use its padding, which keeps the record at Qt's 88 bytes.
struct Connection : private Slot {
    const int signal_index : 24;     ///< Which of the sender's lists this is on.
    const int connectionType : 7;    ///< A Qt::ConnectionType, without its flags.
    const unsigned isSingleShot : 1; ///< Whether the first emit removes it, as Qt 6 allows.
    std::atomic<ConnectionId> id{0}; ///< Higher than that of any before it on the list.
    RefCount owners{2};              ///< The sender, and each handle. connect() returns the first.

    QObject *const sender;           ///< Not to be used once `receiver` is null.
    std::atomic<QObject *> receiver; ///< Null once removed.
    /// A copy of the receiver's thread, for emits that must not touch a receiver that another
    /// thread may be deleting. It is only ever compared.
    std::atomic<const QThreadData *> receiverThreadData;
    /// The signal's parameters as type ids, ending in 0. Null until a queued call needs them.
    std::atomic<const int *> argumentTypes;

    std::atomic<Connection *> nextConnectionList{nullptr}; ///< The signal's list: the next.
    Connection *prevConnectionList = nullptr;              ///< The signal's list: the one before.
    Connection *next = nullptr;  ///< The receiver's list; once removed, the list of orphans.
    Connection **prev = nullptr; ///< The pointer on the receiver's list that points here.
    //! [connection]

    /// Makes a connection that is on no list yet.
    Connection(const QObject *from, int signalIndex, const QObject *to, const QThreadData *thread,
               Slot &&what, int type, const int *types)
        : Slot(std::move(what)), signal_index(signalIndex),
          connectionType(QtPrivate::withoutFlags(type)),
          isSingleShot((type & Qt::SingleShotConnection) != 0), sender(const_cast<QObject *>(from)),
          receiver(const_cast<QObject *>(to)), receiverThreadData(thread), argumentTypes(types) {}

    /// Returns what to call.
    const Slot &slot() const { return *this; }
    /// Takes the slot out of a connection that will never be called again.
    Slot takeSlot() { return std::move(static_cast<Slot &>(*this)); }
    /// Returns the slot's absolute method index, or -1 for a slot object.
    int method() const { return methodIndex(); }

    /// Keeps @p types for the next queued call; but not on list -1, where each signal has its own.
    void rememberArgumentTypes(const int *types) {
        trace::tell(&EventObserver::foundTypes, *this, types);
        if (signal_index != AnySignal)
            argumentTypes.store(types, std::memory_order_release);
    }

    /// Adds an owner.
    void ref() { owners.ref(); }
    /// Removes an owner; the last one deletes the connection.
    void deref() {
        if (!owners.deref())
            delete this;
    }
};

/// Orphans that no emit can reach any more. Freeing one may destroy a lambda, which is user code,
/// so an object of this class is declared before a lock guard, and does the work after the unlock.
class Garbage {
    Q_DISABLE_COPY_MOVE(Garbage)

public:
    Garbage() = default;
    ~Garbage() {
        while (Connection *c = m_first) {
            trace::tell(&Observer::releasing, *c);
            m_first = c->next;
            const Slot slot = c->takeSlot(); // a handle may keep `c`, but not a lambda
            c->deref();
        }
    }

    /// Takes over a list of @p orphans, which may be empty.
    void add(Connection *orphans) {
        Connection **end = &orphans;
        while (*end)
            end = &(*end)->next;
        *end = m_first;
        m_first = orphans;
    }

private:
    Connection *m_first = nullptr;
};

} // namespace miniqt
