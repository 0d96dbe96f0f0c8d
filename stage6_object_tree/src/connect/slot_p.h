/// @file
/// The receiving end of a connection. It can now be copied, into a queued call.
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
    Slot(MethodSlot method) : m_offset(method.method_offset), m_relative(method.method_relative) {
        m_target.owner = method.owner;
    }
    /// Takes over the one reference to @p object.
    explicit Slot(QtPrivate::QSlotObjectBase *object) : m_offset(IsObject), m_relative(0) {
        m_target.object = object;
    }
    /// Shares the slot object of @p other, if it has one.
    Slot(const Slot &other)
        : m_target(other.m_target), m_offset(other.m_offset), m_relative(other.m_relative) {
        if (isObject())
            m_target.object->ref();
    }
    /// Takes over from @p other, which must not be called again.
    Slot(Slot &&other) noexcept
        : m_target(other.m_target), m_offset(std::exchange(other.m_offset, 0)),
          m_relative(other.m_relative) {}
    Slot &operator=(const Slot &) = delete;
    ~Slot() {
        if (isObject())
            m_target.object->destroyIfLastRef();
    }

    /// Calls the slot on @p receiver.
    void call(QObject *receiver, void **argv) const {
        if (isObject())
            m_target.object->call(receiver, argv);
        else
            MethodSlot{m_target.owner, m_offset, m_relative}.call(receiver, argv);
    }

    /// Returns whether @p key names this slot. A string never matches a pointer, nor the reverse.
    bool matches(SlotKey key) const {
        if (key.function)
            return isObject() && m_target.object->compare(key.function);
        return key.isWildcard() || key.methodIndex == methodIndex();
    }

    /// Returns whether this is a slot object.
    bool isObject() const { return m_offset == IsObject; }
    /// Returns the absolute method index, or -1 for a slot object.
    int methodIndex() const { return m_offset + m_relative; }

private:
    static constexpr int IsObject = -1; // as m_offset

    union {
        const QMetaObject *owner;
        QtPrivate::QSlotObjectBase *object;
    } m_target;
    int m_offset;
    int m_relative;
};

} // namespace miniqt
