/// @file
/// A sender's lists, by signal index.
#pragma once

#include "connect/connection_p.h"

#include <memory>

namespace miniqt {

//! [signal-vector]
/// The connections of one signal, oldest first.
struct ConnectionList {
    std::atomic<Connection *> first{nullptr}; ///< Where an emit starts.
    Connection *last = nullptr;               ///< Where a connect appends.
};

/// A list for each signal index below count(), and list -1, which every signal calls. It cannot
/// grow, since an emit may be reading it: a larger one replaces it.
class SignalVector {
public:
    /// Makes @p count lists and list -1, and copies those of @p outgrown, which may be null.
    SignalVector(int count, SignalVector *outgrown);

    /// Returns the number of lists, without list -1.
    int count() const { return m_count; }
    /// Returns the list of @p signalIndex, from -1 to count() - 1.
    ConnectionList &at(int signalIndex) const { return m_lists[signalIndex + 1]; }
    /// Returns the oldest connection on the list of any @p signalIndex, or null. Needs no lock.
    Connection *first(int signalIndex) const {
        return signalIndex < m_count ? at(signalIndex).first.load(std::memory_order_acquire)
                                     : nullptr;
    }

private:
    const int m_count;
    const std::unique_ptr<ConnectionList[]> m_lists;
    // The vector that this one replaced. Qt frees it with the orphaned connections, but an emit
    // takes its first look before it has counted itself, so here it lasts as long as the sender.
    // Sizes double, so all of those together are smaller than the one in use.
    const std::unique_ptr<SignalVector> m_orphaned;
};
//! [signal-vector]

inline SignalVector::SignalVector(int count, SignalVector *outgrown)
    : m_count(count), m_lists(std::make_unique<ConnectionList[]>(count + 1)), m_orphaned(outgrown) {
    for (int index = AnySignal; outgrown && index < outgrown->count(); ++index) {
        at(index).first.store(outgrown->first(index), std::memory_order_relaxed);
        at(index).last = outgrown->at(index).last;
    }
}

} // namespace miniqt
