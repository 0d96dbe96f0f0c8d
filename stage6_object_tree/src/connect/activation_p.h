/// @file
/// What one emit hands to each of its connections.
#pragma once

#include "connect/connection_p.h"
#include "connect/signalindex_p.h"

namespace miniqt {

//! [activation]
/// One emit of one signal.
struct Activation {
    QObject *sender;                  ///< Only an address: a slot may have deleted it.
    const QMetaObject *owner;         ///< A class that has the signal.
    int signalIndex;                  ///< Never -1, even for a connection on that list.
    void **argv;                      ///< The place for a result, and then the arguments.
    const QThreadData *currentThread; ///< The thread that is running the emit.

    /// Returns the signal's row of the tables.
    QMetaMethod signal() const { return signalAt(owner, signalIndex); }
    /// Returns what QObject::sender() is to report.
    Emitted cause() const { return {sender, signalIndex}; }
};
//! [activation]

/// Removes @p c, a single-shot connection, and calls its slot, unless another emit does so first.
void deliverOnce(Connection &c, const Activation &activation);

} // namespace miniqt
