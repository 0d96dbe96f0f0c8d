/// @file
/// The receiving end of a connection, which may now also be a slot object. The lists and the emit
/// know it only by this interface, and so are unchanged.
#pragma once

#include "connect/methodslot_p.h"
#include "connect/qslotobjectbase.h"

#include <memory>

namespace miniqt {

/// Says which slot a disconnect, or the check for a unique connection, is looking for.
struct SlotKey {
    int methodIndex = -1;      ///< An absolute method index.
    void **function = nullptr; ///< Or the address of a pointer to a member function.

    /// Returns whether the key names no slot in particular, and so matches them all.
    bool isWildcard() const { return methodIndex < 0 && !function; }
};

//! [slot]
/// What a connection calls: a row of the tables, or a slot object.
class Slot {
public:
    /// Wraps @p method.
    Slot(MethodSlot method) : m_method(method) {}
    /// Takes ownership of @p object.
    explicit Slot(QtPrivate::QSlotObjectBase *object) : m_object(object) {}

    /// Calls the slot on @p receiver.
    void call(QObject *receiver, void **argv) const {
        if (m_object)
            m_object->call(receiver, argv);
        else
            m_method.call(receiver, argv);
    }

    /// Returns whether @p key names this slot. A string never matches a pointer, nor the reverse.
    bool matches(SlotKey key) const {
        if (key.function)
            return m_object && m_object->compare(key.function);
        return key.isWildcard() || key.methodIndex == methodIndex();
    }

    /// Returns the absolute method index, or -1 for a slot object.
    int methodIndex() const { return m_method.index(); }

private:
    struct Destroy {
        void operator()(QtPrivate::QSlotObjectBase *object) const { object->destroy(); }
    };

    MethodSlot m_method = slotForIndex(-1);
    std::unique_ptr<QtPrivate::QSlotObjectBase, Destroy> m_object;
};
//! [slot]

} // namespace miniqt
