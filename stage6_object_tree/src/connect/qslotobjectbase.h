/// @file
/// The one type that the library sees for every slot given as a pointer or a lambda. It is now
/// reference-counted, because a queued call may outlive its connection.
#pragma once

#include "global/qglobal.h"
#include "ground/refcount.h"

class QObject;

namespace QtPrivate {

/// A slot whose type has been erased.
///
/// Every lambda makes a new subclass. With virtual functions each would bring a virtual table,
/// type information and several functions into the executable; with a switch it brings one.
class QSlotObjectBase {
    Q_DISABLE_COPY_MOVE(QSlotObjectBase)

public:
    /// What the subclass's one function is asked to do.
    enum Operation {
        Destroy, ///< Delete the slot object.
        Call,    ///< Call the slot on the receiver with `argv`.
        Compare, ///< Return whether `argv` points at a pointer to this same member function.
    };
    /// The type of that function.
    using ImplFn = bool (*)(Operation, QSlotObjectBase *self, QObject *receiver, void **argv);

    /// Adds an owner. A new slot object has one.
    void ref() { m_owners.ref(); }
    /// Removes an owner; the last one deletes this object.
    void destroyIfLastRef() {
        if (!m_owners.deref())
            m_impl(Destroy, this, nullptr, nullptr);
    }
    /// Calls the slot.
    void call(QObject *receiver, void **argv) { m_impl(Call, this, receiver, argv); }
    /// Returns whether the slot is the member function whose pointer is stored at @p function.
    bool compare(void **function) { return m_impl(Compare, this, nullptr, function); }

protected:
    /// Makes an object that @p impl implements.
    explicit QSlotObjectBase(ImplFn impl) : m_impl(impl) {}
    /// Not virtual: only the subclass's function deletes, and it knows the type.
    ~QSlotObjectBase() = default;

private:
    const ImplFn m_impl;
    miniqt::RefCount m_owners;
};

} // namespace QtPrivate
