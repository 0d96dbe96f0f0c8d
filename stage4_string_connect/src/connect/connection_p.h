/// @file
/// A connection, and the two lists that it is on at once.
///
/// The sender keeps one list per signal, in the order of connection, and walks it to emit. The
/// receiver keeps one list of everything that calls it, and walks it when it dies. Both lists are
/// intrusive: their links are members of the connection, so joining one allocates nothing.
#pragma once

#include "connect/slot_p.h"

#include <vector>

namespace miniqt {

//! [connection]
/// One signal of one sender, joined to one slot of one receiver.
struct Connection {
    QObject *sender;   ///< Not to be used once `receiver` is null.
    QObject *receiver; ///< Null once disconnected.
    int signal_index;  ///< Which of the sender's lists this is on.
    Slot slot;         ///< What to call.

    Connection *nextConnectionList = nullptr; ///< The sender's list: the same signal's next.
    Connection *next = nullptr;               ///< The receiver's list: the next that calls it.
    Connection **prev = nullptr;              ///< The pointer on that list that points here.

    int refCount = 2; ///< The sender's list, and each handle. connect() returns the first.

    int method() const { return slot.methodIndex(); } ///< Returns the slot's absolute index.

    void ref() { ++refCount; } ///< Adds an owner.
    void deref();              ///< Removes an owner; the last one deletes the connection.
};

/// The connections of one signal, oldest first.
struct ConnectionList {
    Connection *first = nullptr; ///< Where an emit starts.
    Connection *last = nullptr;  ///< Where a connect appends.
};
//! [connection]

//! [connection-lists]
/// All the lists of one sender. A running emit shares ownership, since a slot may delete the
/// sender.
struct ConnectionLists {
    std::vector<ConnectionList> bySignal; ///< Grows to the highest signal index ever connected.
    int inUse = 0;      ///< How many walks are under way. While any is, nothing is unlinked.
    bool dirty = false; ///< Whether some list still holds a disconnected connection.

    /// Returns the list of @p signalIndex, which may be empty.
    ConnectionList at(int signalIndex) const {
        return signalIndex < static_cast<int>(bySignal.size()) ? bySignal[signalIndex]
                                                               : ConnectionList();
    }

    /// Unlinks and releases the disconnected connections, unless the lists are in use.
    void clean();
};
//! [connection-lists]

/// Keeps every connection of a sender in place for as long as it lives, then cleans up.
class ListsInUse {
    Q_DISABLE_COPY_MOVE(ListsInUse)

public:
    /// Starts a walk over @p lists, which must not be null.
    explicit ListsInUse(std::shared_ptr<ConnectionLists> lists) : m_lists(std::move(lists)) {
        ++m_lists->inUse;
    }
    ~ListsInUse() {
        --m_lists->inUse;
        m_lists->clean();
    }

    /// Gives access to the lists.
    const ConnectionLists *operator->() const { return m_lists.get(); }

private:
    std::shared_ptr<ConnectionLists> m_lists;
};

} // namespace miniqt
