/// @file
/// What an object needs as a sender and as a receiver, in the design of Qt 5.15.
///
/// A removed connection leaves both lists at once, but an emit may be standing on it. So it keeps
/// its own forward link, and waits as an *orphan* until the sender has no emit running.
#pragma once

#include "connect/signalvector_p.h"
#include "connect/usecount_p.h"
#include "object/qobject_p.h"

namespace miniqt {

class Sender;

//! [connection-data]
/// Made at an object's first connection. It outlives the object while an emit is running.
/// A change needs the object's lock.
struct ConnectionData {
    /// The last id given out, or 0 once the object has died. So the first id is 2.
    std::atomic<ConnectionId> currentConnectionId{1};
    UseCount ref;                                      ///< The object, and each running emit.
    std::atomic<SignalVector *> signalVector{nullptr}; ///< As a sender: its lists, or null.
    Connection *senders = nullptr;   ///< As a receiver: the newest connection that calls it.
    Sender *currentSender = nullptr; ///< The innermost slot call. For the object's thread alone.
    Connection *orphaned = nullptr;  ///< Removed, and waiting for `ref` to be one.
    //! [connection-data]

    ConnectionData() = default;
    ~ConnectionData() { delete signalVector.load(std::memory_order_relaxed); }
    Q_DISABLE_COPY_MOVE(ConnectionData)

    /// Returns the data of @p object, or null if it has none. Needs no lock.
    static ConnectionData *of(const QObject *object) {
        return QObjectPrivate::get(object)->connections.load(std::memory_order_acquire);
    }

    /// Returns a number that is greater than every connected signal index.
    int signalVectorCount() const {
        const SignalVector *vector = signalVector.load(std::memory_order_acquire);
        return vector ? vector->count() : 0;
    }

    /// Returns whether an emit of @p signalIndex would find a connection. Needs no lock or count,
    /// since it looks inside none.
    bool isSignalConnected(int signalIndex) const {
        const SignalVector *vector = signalVector.load(std::memory_order_acquire);
        return vector && (vector->first(signalIndex) || vector->first(AnySignal));
    }

    /// Gives @p c an id, and puts it on its signal's list and on that of @p receiver.
    /// Needs both objects' locks.
    void addConnection(Connection *c, ConnectionData &receiver);
    /// Takes @p c off both lists, and makes it an orphan. Needs both objects' locks.
    void removeConnection(Connection *c);
    /// Hands the orphans to @p garbage if no emit is running; otherwise the last emit to end will.
    /// If the object has died, this data goes with them.
    void cleanOrphanedConnections(Garbage &garbage);

private:
    ConnectionList &connectionsForSignal(int signalIndex) const {
        return signalVector.load(std::memory_order_relaxed)->at(signalIndex);
    }
    void resizeSignalVector(int count);
    void restartConnectionIds();
};

//! [data-pointer]
/// Counts an emit in `ref` for as long as it lives. That keeps the data, and every connection that
/// the emit can reach, whatever becomes of the sender.
class ConnectionDataPointer {
    Q_DISABLE_COPY_MOVE(ConnectionDataPointer)

public:
    /// Begins an emit of @p sender, which has this @p data.
    ConnectionDataPointer(const QObject *sender, ConnectionData *data)
        : m_sender(sender), m_data(data) {
        m_data->ref.beginEmit();
    }
    ~ConnectionDataPointer() {
        if (!m_data->ref.tryEndEmit())
            endEmitAndClean();
    }

    /// Gives access to the data.
    const ConnectionData *operator->() const { return m_data; }

private:
    void endEmitAndClean();

    const QObject *m_sender; // only to find the lock: it may have been deleted
    ConnectionData *m_data;
};
//! [data-pointer]

} // namespace miniqt
