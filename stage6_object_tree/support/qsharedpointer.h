/// @file
/// Shared ownership: Qt's names for std::shared_ptr and std::weak_ptr. As in Qt, QPointer's header
/// brings them too.
/// Include as: <QSharedPointer> <QWeakPointer> <QEnableSharedFromThis> <QPointer>
#pragma once

#include "object/qobject.h"
#include "support/qhash.h"
#include "support/qshareddata.h"

#include <memory>

template <typename T>
class QWeakPointer;

/// Owns an object together with its copies. The last of them to go deletes it. Comparisons, `*`,
/// `->` and get() are those of std::shared_ptr.
template <typename T>
class QSharedPointer : public std::shared_ptr<T> {
    using Base = std::shared_ptr<T>;
    template <typename X>
    using IfConverts = std::enable_if_t<std::is_convertible_v<X *, T *>>;

public:
    QSharedPointer() = default;       ///< Owns nothing.
    QSharedPointer(std::nullptr_t) {} ///< Owns nothing.
    /// Takes ownership of @p object.
    template <typename X>
    explicit QSharedPointer(X *object) : Base(object) {}
    /// Takes ownership of @p object. In the place of `delete` it will call @p deleter, which may be
    /// a member function such as `&QObject::deleteLater`.
    template <typename X, typename Deleter>
    QSharedPointer(X *object, Deleter deleter)
        : Base(object, [deleter](X *owned) mutable {
              if constexpr (!std::is_member_function_pointer_v<Deleter>)
                  deleter(owned);
              else if (owned)
                  (owned->*deleter)();
          }) {}
    /// Shares the object of @p other, which may be a QSharedPointer to a subclass.
    template <typename X, typename = IfConverts<X>>
    QSharedPointer(std::shared_ptr<X> other) : Base(std::move(other)) {}
    /// Shares the object of @p weak, if that still lives.
    template <typename X, typename = IfConverts<X>>
    QSharedPointer(const QWeakPointer<X> &weak) : Base(weak.lock()) {}
    /// Returns the owner of a new object, made from @p arguments.
    template <typename... Arguments>
    static QSharedPointer create(Arguments &&...arguments) {
        return QSharedPointer(new T(std::forward<Arguments>(arguments)...));
    }

    T *data() const { return this->get(); }             ///< The object, or null.
    bool isNull() const { return !data(); }             ///< Whether there is no object.
    QWeakPointer<T> toWeakRef() const { return *this; } ///< Watches the object without owning it.
    void clear() { Base::reset(); }                     ///< Lets go of the object.
    /// Lets go of the object, and takes what a constructor would of @p arguments.
    template <typename... Arguments>
    void reset(Arguments... arguments) {
        *this = QSharedPointer(std::move(arguments)...);
    }

    /// Shares the object as a `static_cast` gives it.
    template <typename X>
    QSharedPointer<X> staticCast() const {
        return sharedAs(static_cast<X *>(data()));
    }
    /// Shares the object as a `dynamic_cast` gives it.
    template <typename X>
    QSharedPointer<X> dynamicCast() const {
        return sharedAs(dynamic_cast<X *>(data()));
    }
    /// Shares the object as a `const_cast` gives it.
    template <typename X>
    QSharedPointer<X> constCast() const {
        return sharedAs(const_cast<X *>(data()));
    }
    /// Shares the object as a qobject_cast() gives it.
    template <typename X>
    QSharedPointer<X> objectCast() const {
        return sharedAs(qobject_cast<X *>(data()));
    }

    /// Compares addresses.
    template <typename X>
    bool operator==(const X *object) const {
        return data() == object;
    }
    /// Compares addresses.
    template <typename X>
    bool operator!=(const X *object) const {
        return data() != object;
    }

private:
    template <typename X>
    std::shared_ptr<X> sharedAs(X *cast) const {
        return cast ? std::shared_ptr<X>(*this, cast) : nullptr;
    }
};

/// Watches an object that QSharedPointer owns, and turns null when the last owner goes.
template <typename T>
class QWeakPointer {
public:
    QWeakPointer() = default; ///< Watches nothing.
    /// Watches the object of @p owner.
    template <typename X>
    QWeakPointer(const QSharedPointer<X> &owner) : m_weak(owner) {}
    /// Watches what @p other does.
    template <typename X>
    QWeakPointer(const QWeakPointer<X> &other) : m_weak(other.lock()) {}

    QSharedPointer<T> toStrongRef() const { return m_weak.lock(); } ///< A new owner, or null.
    QSharedPointer<T> lock() const { return toStrongRef(); }        ///< The same as toStrongRef().
    T *data() const { return lock().data(); }            ///< The object, which may go any time.
    bool isNull() const { return !data(); }              ///< Whether the object is gone.
    explicit operator bool() const { return !isNull(); } ///< Whether the object lives.
    void clear() { m_weak.reset(); }                     ///< Stops watching.
    /// Whether both point at the same object now.
    friend bool operator==(const QWeakPointer &a, const QWeakPointer &b) {
        return a.data() == b.data();
    }
    /// The opposite of operator==().
    friend bool operator!=(const QWeakPointer &a, const QWeakPointer &b) { return !(a == b); }

private:
    std::weak_ptr<T> m_weak;
};

/// A base for a class @p T whose objects need to hand out owners of themselves.
template <typename T>
class QEnableSharedFromThis : public std::enable_shared_from_this<T> {
public:
    /// Returns one more owner, or null if the object has none.
    QSharedPointer<T> sharedFromThis() { return this->weak_from_this().lock(); }
    /// Returns one more owner, or null if the object has none.
    QSharedPointer<const T> sharedFromThis() const { return this->weak_from_this().lock(); }
};

/// The same as QSharedPointer::staticCast().
template <typename X, typename T>
QSharedPointer<X> qSharedPointerCast(const QSharedPointer<T> &owner) {
    return owner.template staticCast<X>();
}
/// The same as QSharedPointer::dynamicCast().
template <typename X, typename T>
QSharedPointer<X> qSharedPointerDynamicCast(const QSharedPointer<T> &owner) {
    return owner.template dynamicCast<X>();
}
/// The same as QSharedPointer::constCast().
template <typename X, typename T>
QSharedPointer<X> qSharedPointerConstCast(const QSharedPointer<T> &owner) {
    return owner.template constCast<X>();
}
/// The same as QSharedPointer::objectCast().
template <typename X, typename T>
QSharedPointer<X> qSharedPointerObjectCast(const QSharedPointer<T> &owner) {
    return owner.template objectCast<X>();
}

/// Hashes the address.
template <typename T>
uint qHash(const QSharedPointer<T> &owner, uint seed = 0) {
    return qHash(owner.data(), seed);
}

namespace QtPrivate {
/// The QMetaTypeId of a smart @p Pointer, which has an id if its @p T is a QObject.
template <typename Pointer, typename T>
struct ObjectHolderTypeId {
    static constexpr bool Defined = isObjectPointer<T *>; ///< Whether it is.

    /// Returns the id, and the first time registers it under the template's @p name.
    static int idAs(const char *name) {
        static const int id = registerType(
            QByteArray(name) + '<' + T::staticMetaObject.className() + '>', operationsOf<Pointer>);
        return id;
    }
};
} // namespace QtPrivate

/// @cond
template <typename T>
struct QMetaTypeId<QSharedPointer<T>> : QtPrivate::ObjectHolderTypeId<QSharedPointer<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QSharedPointer"); }
};
template <typename T>
struct QMetaTypeId<QWeakPointer<T>> : QtPrivate::ObjectHolderTypeId<QWeakPointer<T>, T> {
    static int qt_metatype_id() { return QMetaTypeId::idAs("QWeakPointer"); }
};
/// @endcond
