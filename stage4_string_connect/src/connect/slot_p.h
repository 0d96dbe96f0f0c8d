/// @file
/// The receiving end of a connection. The lists and the emit know it only by this interface.
#pragma once

#include "connect/methodslot_p.h"

namespace miniqt {

/// Says which slot a disconnect, or the check for a unique connection, is looking for.
struct SlotKey {
    int methodIndex = -1; ///< An absolute method index.

    /// Returns whether the key names no slot in particular, and so matches them all.
    bool isWildcard() const { return methodIndex < 0; }
};

/// What a connection calls.
class Slot {
public:
    /// Wraps @p method.
    Slot(MethodSlot method) : m_method(method) {}

    /// Calls the slot on @p receiver.
    void call(QObject *receiver, void **argv) const { m_method.call(receiver, argv); }
    /// Returns whether @p key names this slot.
    bool matches(SlotKey key) const { return key.isWildcard() || key.methodIndex == methodIndex(); }
    /// Returns the absolute method index.
    int methodIndex() const { return m_method.index(); }

private:
    MethodSlot m_method;
};

} // namespace miniqt
