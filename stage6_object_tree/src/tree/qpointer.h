/// @file
/// A pointer that becomes null when its object is destroyed.
/// Include as: <QPointer>
#pragma once

#include "object/qobject.h"
#include "types/qpointermetatype.h"

#include <atomic>

namespace QtSharedPointer {

//! [ref-count-data]
/// What an object shares with its QPointers. It lasts until the last of them is gone.
struct ExternalRefCountData {
    /// The value of #strongref while the object lives: no shared pointer owns it.
    static constexpr int Unowned = -1;

    std::atomic<int> weakref{1};         ///< One for each QPointer, and one for the object.
    std::atomic<int> strongref{Unowned}; ///< 0 once ~QObject() has begun.

    /// Returns the record of @p object, with a reference for the caller. Returns null if the object
    /// is null or is being destroyed. Thread-safe.
    static ExternalRefCountData *getAndRef(const QObject *object);
    /// Gives a reference back; the last one deletes the record.
    void deref();
};
//! [ref-count-data]

} // namespace QtSharedPointer

namespace QtPrivate {

/// Makes every QPointer to @p object null.
void endLifetime(QObject *object);

} // namespace QtPrivate

//! [pointer]
/// Points at a QObject of class @p T without owning it. It turns null when ~QObject() begins, which
/// is after the destructors of the subclasses. It cannot stop another thread from deleting.
template <typename T>
class QPointer {
public:
    /// Points at nothing.
    QPointer() = default;
    /// Points at @p object, which may be null.
    QPointer(T *object)
        : m_object(const_cast<QObject *>(static_cast<const QObject *>(object))),
          m_shared(QtSharedPointer::ExternalRefCountData::getAndRef(object)) {}
    /// Points at what @p other does.
    QPointer(const QPointer &other) noexcept : m_object(other.m_object), m_shared(other.m_shared) {
        if (m_shared)
            m_shared->weakref.fetch_add(1, std::memory_order_relaxed);
    }
    /// The same, and leaves @p other null.
    QPointer(QPointer &&other) noexcept { swap(other); }
    ~QPointer() {
        if (m_shared)
            m_shared->deref();
    }

    /// Points at what @p other does.
    QPointer &operator=(QPointer other) noexcept {
        swap(other);
        return *this;
    }
    /// Points at @p object. A QPointer to a subclass comes this way too.
    QPointer &operator=(T *object) {
        QPointer(object).swap(*this);
        return *this;
    }

    /// Returns the object, or null.
    T *data() const { return isNull() ? nullptr : static_cast<T *>(m_object); }
    /// Returns whether there is no object, or no longer one.
    bool isNull() const { return !m_shared || m_shared->strongref == 0; }
    /// Stops pointing at the object.
    void clear() { *this = QPointer(); }
    /// Exchanges objects with @p other.
    void swap(QPointer &other) noexcept {
        std::swap(m_object, other.m_object);
        std::swap(m_shared, other.m_shared);
    }

    operator T *() const { return data(); }  ///< The same as data().
    T *operator->() const { return data(); } ///< The same as data().
    T &operator*() const { return *data(); } ///< Returns the object, which must exist.

private:
    QObject *m_object = nullptr; // not a T *, so that T may be incomplete where a QPointer is held
    QtSharedPointer::ExternalRefCountData *m_shared = nullptr;
};
//! [pointer]

/// Exchanges the objects of @p a and @p b.
template <typename T>
void swap(QPointer<T> &a, QPointer<T> &b) noexcept {
    a.swap(b);
}
