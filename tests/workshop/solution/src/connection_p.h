// The records that join signals to slots.
#pragma once

#include "qobject_p.h"

#include <mutex>

/// Guards every record in this file, and is held when callFrom() or a function of ConnectionData is
/// called. Qt has a pool of such locks, and picks one by the object's address.
inline std::mutex signalSlotLock;

/// Lets go of that lock while the user's code runs, since that may connect, emit or wait.
struct QSignalSlotUnlocker {
    QSignalSlotUnlocker() { signalSlotLock.unlock(); }
    ~QSignalSlotUnlocker() { signalSlotLock.lock(); }
};

/// What is to be called. Qt keeps these members in the connection itself.
struct QObjectPrivate::Slot {
    bool isEmpty() const { return !method.isValid() && !slotObj; }
    bool operator==(const Slot &other) const;
    void call(QObject *receiver, void **argv) const;
    /// During the call, the receiver's sender() is `sender`.
    void callFrom(QObject *sender, QObject *receiver, void **argv) const;

    QMetaMethod method = {};
    QtPrivate::SlotObject slotObj = nullptr;
};

struct QObjectPrivate::Connection {
    QObject *sender;
    QMetaMethod signal;
    QObject *receiver; ///< Null once the connection has been removed.
    Slot slot;
    Qt::ConnectionType connectionType;
    uint id; ///< Higher for a later connection of the same sender.

    /// The signal's list.
    Connection *nextConnectionList, *prevConnectionList;
    /// The receiver's list. `prev` is the pointer that leads here, so the first is no special case.
    Connection *next, **prev;

    /// Keeps the record alive while it is on a list. Qt counts such references by hand.
    std::shared_ptr<Connection> self;
};

/// An object's connections.
struct QObjectPrivate::ConnectionData {
    struct ConnectionList {
        Connection *first = nullptr, *last = nullptr;
    };

    ConnectionList &connectionsForSignal(int signalIndex);
    void addConnection(Connection *c);
    void removeConnection(Connection *c);
    void cleanOrphanedConnections();

    std::vector<ConnectionList> signalVector;
    Connection *senders = nullptr; ///< The connections of which this object is the receiver.
    QObject *currentSender = nullptr;
    uint currentConnectionId = 0;
    int inUse = 0; ///< How many emits are running. Qt 5.15 counts them in `ref`.
    /// Removed, and not yet freed: an emit may be standing on one.
    std::vector<std::shared_ptr<Connection>> orphaned;
};

using Connection = QObjectPrivate::Connection;
using ConnectionData = QObjectPrivate::ConnectionData;

/// Finds what a string from SIGNAL() or SLOT() names, or warns on behalf of `function`.
QMetaMethod findMember(const QObject *object, const char *member, const char *function);
