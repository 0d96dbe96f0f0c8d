/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject>
#pragma once

#include "connect/qconnectionhandle.h"
#include "connect/qsignalblocker.h"
#include "connect/qsignalmacros.h"
#include "global/qglobal.h"
#include "global/qnamespace.h"
#include "meta/qobjectmacro.h"
#include "object/qobjectcast.h"
#include "support/qbytearray.h"
#include "support/qflags.h"
#include "support/qlist.h"
#include "support/qlogging.h"
#include "support/qstring.h"
#include "types/qmetatype.h"

#include <memory>
#include <utility>

class QObjectPrivate;
class QVariant;

/// The root of the private class hierarchy, and the only part of it that users' compilers see.
class QObjectData {
    Q_DISABLE_COPY_MOVE(QObjectData)

public:
    QObjectData() = default;
    /// Virtual, so that deleting `d_ptr` destroys every level; pure, so that the class is abstract.
    virtual ~QObjectData() = 0;

    QObject *q_ptr = nullptr; ///< The public object that owns this one.
    bool blockSig = false;    ///< What QObject::signalsBlocked() returns.
};

/// An object with an identity, which can describe its own class and signal to other objects.
class QObject {
    Q_OBJECT
    Q_PROPERTY(QString objectName READ objectName WRITE setObjectName NOTIFY objectNameChanged)
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    /// Makes a plain object.
    Q_INVOKABLE QObject();
    /// Emits destroyed(), then removes every connection from and to the object.
    virtual ~QObject();

    /// Returns the object's name, which is null until one is set.
    QString objectName() const;
    /// Names the object. Names need not be unique.
    void setObjectName(const QString &name);

    /// Returns whether the object is an instance of the class or interface called @p className.
    bool inherits(const char *className) const {
        return const_cast<QObject *>(this)->qt_metacast(className) != nullptr;
    }

    /// Returns the value of the property called @p name, or an invalid variant if there is none.
    QVariant property(const char *name) const;
    /// Writes @p value to the property called @p name; returns whether it could.
    /// @see QMetaProperty::write()
    bool setProperty(const char *name, const QVariant &value);

    /// Makes every emit of @p signal, a SIGNAL(), call @p method, a SLOT() or another SIGNAL().
    /// Slots run in the order of connection. The slot may leave out the signal's last parameters.
    /// On failure it warns and returns a handle that is false.
    static QMetaObject::Connection connect(const QObject *sender, const char *signal,
                                           const QObject *receiver, const char *method,
                                           Qt::ConnectionType type = Qt::AutoConnection);
    /// The same, with this object as the receiver.
    QMetaObject::Connection connect(const QObject *sender, const char *signal, const char *method,
                                    Qt::ConnectionType type = Qt::AutoConnection) const;
    /// The same, for methods that have been looked up already.
    static QMetaObject::Connection connect(const QObject *sender, const QMetaMethod &signal,
                                           const QObject *receiver, const QMetaMethod &method,
                                           Qt::ConnectionType type = Qt::AutoConnection);

    /// Removes every connection that matches, and returns whether there was one. A null @p signal,
    /// @p receiver or @p method matches any; a @p method needs a @p receiver.
    static bool disconnect(const QObject *sender, const char *signal, const QObject *receiver,
                           const char *method);
    /// The same, with this object as the sender.
    bool disconnect(const char *signal = nullptr, const QObject *receiver = nullptr,
                    const char *method = nullptr) const;
    /// The same, for any signal of this object.
    bool disconnect(const QObject *receiver, const char *method = nullptr) const;
    /// The same, with an invalid method as the wildcard.
    static bool disconnect(const QObject *sender, const QMetaMethod &signal,
                           const QObject *receiver, const QMetaMethod &method);
    /// Removes @p connection; returns whether it still existed.
    static bool disconnect(const QMetaObject::Connection &connection);

    /// Returns whether emitting does nothing at present.
    bool signalsBlocked() const noexcept { return d_ptr->blockSig; }
    /// Blocks or unblocks every signal but destroyed(), and returns the earlier state.
    bool blockSignals(bool block) noexcept { return std::exchange(d_ptr->blockSig, block); }

Q_SIGNALS:
    /// Emitted by the destructor, when @p object is no longer more than a QObject.
    void destroyed(QObject *object = nullptr);
    /// Emitted when the object gets a different name, @p objectName.
    void objectNameChanged(const QString &objectName, QPrivateSignal);

protected:
    /// In a slot, returns the object whose signal called it. Returns null elsewhere, and once that
    /// object has no connection to this one left.
    QObject *sender() const;
    /// Returns the method index of that signal, or -1.
    int senderSignalIndex() const;
    /// Returns the number of connections of @p signal, a SIGNAL().
    int receivers(const char *signal) const;
    /// Returns whether @p signal has a connection.
    bool isSignalConnected(const QMetaMethod &signal) const;

    /// Called when @p signal of this object has been connected. Does nothing unless overridden.
    virtual void connectNotify(const QMetaMethod &signal);
    /// Called when @p signal is disconnected; it is invalid if the disconnect named no signal.
    virtual void disconnectNotify(const QMetaMethod &signal);

    /// Lets a subclass supply its own, larger private object. Takes ownership of @p dd.
    explicit QObject(QObjectPrivate &dd);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.
};
