/// @file
/// The receiving end of a connection. It can be copied, into a queued call.
#pragma once

#include "connect/methodslot_p.h"
#include "connect/qslotobjectbase.h"

namespace miniqt {

/// Says which slot a disconnect, or the check for a unique connection, is looking for.
struct SlotKey {
    int methodIndex = -1;      ///< An absolute method index.
    void **function = nullptr; ///< Or the address of a pointer to a member function.

    /// Returns whether the key names no slot in particular, and so matches them all.
    bool isWildcard() const { return methodIndex < 0 && !function; }
};

/// What a connection calls: a row of the tables, or a slot object. The two share their storage.
/// Destroying a slot may destroy a lambda, which is user code: never do it under a lock.
class Slot {
public:
    /// Wraps @p method.
    Slot(MethodSlot method) : m_relative(method.owner ? method.method_relative : method.index()) {
        m_target.owner = method.owner;
    }
    /// Takes over one reference to @p slotObj.
    explicit Slot(QtPrivate::QSlotObjectBase *slotObj) : m_relative(NoRow) {
        m_target.slotObj = slotObj;
    }
    /// Shares the slot object of @p other, if it has one.
    Slot(const Slot &other) : m_target(other.m_target), m_relative(other.m_relative) {
        if (isSlotObject())
            m_target.slotObj->ref();
    }
    /// Takes over from @p other, which must not be called again.
    Slot(Slot &&other) noexcept
        : m_target(std::exchange(other.m_target, {})),
          m_relative(std::exchange(other.m_relative, 0)) {}
    Slot &operator=(const Slot &) = delete;
    ~Slot() {
        if (isSlotObject())
            m_target.slotObj->destroyIfLastRef();
    }

    //! [slot-call]
    /// Calls the slot on @p receiver.
    void call(QObject *receiver, void **argv) const {
        constexpr auto Invoke = QMetaObject::InvokeMetaMethod;
        if (isSlotObject())
            m_target.slotObj->call(receiver, argv);
        else if (stillHasClass(receiver, m_target.owner))
            m_target.owner->d.static_metacall(receiver, Invoke, m_relative, argv);
        else
            QMetaObject::metacall(receiver, Invoke, methodIndex(), argv);
    }
    //! [slot-call]

    /// Returns whether @p key names this slot. A string never matches a pointer, nor the reverse.
    bool matches(SlotKey key) const {
        if (key.function)
            return isSlotObject() && m_target.slotObj->compare(key.function);
        return key.isWildcard() || key.methodIndex == methodIndex();
    }

    /// Returns whether this is a slot object.
    bool isSlotObject() const { return m_relative == NoRow; }
    /// Returns the absolute method index, or -1 for a slot object.
    int methodIndex() const {
        const bool hasOwner = !isSlotObject() && m_target.owner;
        return m_relative + (hasOwner ? m_target.owner->methodOffset() : 0);
    }

private:
    static constexpr int NoRow = -1;

    // While a receiver is being destroyed it loses its classes one by one.
    static bool stillHasClass(const QObject *receiver, const QMetaObject *owner) {
        const QMetaObject *actual = receiver->metaObject();
        return actual == owner || actual->inherits(owner);
    }

    union {
        const QMetaObject *owner; // if null, m_relative is an absolute index
        QtPrivate::QSlotObjectBase *slotObj;
    } m_target;
    int m_relative;
};

} // namespace miniqt
