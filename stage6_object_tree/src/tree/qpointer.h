/// @file
/// A pointer that becomes null when its object is destroyed.
/// Include as: <QPointer>
#pragma once

#include "object/qobject.h"

namespace QtPrivate {

/// Returns a token that expires when the destructor of @p object begins; an expired one for null.
std::weak_ptr<const void> watchLifetime(const QObject *object);
/// Expires the tokens of @p object.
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
          m_lifetime(QtPrivate::watchLifetime(object)) {}

    /// Returns the object, or null.
    T *data() const { return isNull() ? nullptr : static_cast<T *>(m_object); }
    /// Returns whether there is no object, or no longer one.
    bool isNull() const { return m_lifetime.expired(); }
    /// Stops pointing at the object.
    void clear() { m_lifetime.reset(); }
    /// Exchanges objects with @p other.
    void swap(QPointer &other) noexcept { std::swap(*this, other); }

    operator T *() const { return data(); }  ///< The same as data().
    T *operator->() const { return data(); } ///< The same as data().
    T &operator*() const { return *data(); } ///< Returns the object, which must exist.

private:
    QObject *m_object = nullptr; // not a T *, so that T may be incomplete where a QPointer is held
    std::weak_ptr<const void> m_lifetime;
};
//! [pointer]
