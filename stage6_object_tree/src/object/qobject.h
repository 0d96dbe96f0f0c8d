/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject> <QObjectList> <QObjectData> <QObjectUserData> <QSignalBlocker>
#pragma once

#include "connect/makeslotobject.h"
#include "connect/qconnectionhandle.h"
#include "connect/qoverload.h"
#include "connect/qsignalblocker.h"
#include "connect/qsignalmacros.h"
#include "connect/signalpointer.h"
#include "global/qglobal.h"
#include "global/qnamespace.h"
#include "meta/qobjectmacro.h"
#include "object/qobjectcast.h"
#include "object/qobjectdata.h"
#include "queued/signaltypes.h"
#include "support/qbytearray.h"
#include "support/qflags.h"
#include "support/qlist.h"
#include "support/qlogging.h"
#include "support/qobjectuserdata.h"
#include "support/qstring.h"
#include "types/qmetatype.h"

#include <chrono>
#include <memory>
#include <utility>

class QChildEvent;
class QEvent;
class QObjectPrivate;
class QThread;
class QTimerEvent;
class QVariant;

/// The type of QObject::children().
using QObjectList = QList<QObject *>;

/// An object with an identity, which can describe its own class, signal to other objects, own
/// children and receive events.
///
/// It lives in one thread, and only that thread may use it. The exceptions are connecting,
/// disconnecting, emitting, posting an event and deleteLater(), which any thread may do.
class QObject {
    Q_OBJECT
    Q_PROPERTY(QString objectName READ objectName WRITE setObjectName NOTIFY objectNameChanged)
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    /// Makes an object in the current thread. @p parent, if given, owns it.
    Q_INVOKABLE explicit QObject(QObject *parent = nullptr);
    /// In this order: clears every QPointer, emits destroyed(), disconnects, deletes the children,
    /// leaves the parent, and drops its timers and posted events.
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
    /// Writes @p value to the property called @p name; returns whether it could. If the class
    /// declares no such property, sets a dynamic one, or removes it for an invalid @p value, and
    /// returns false.
    /// @see QMetaProperty::write()
    bool setProperty(const char *name, const QVariant &value);
    /// Returns the names of the dynamic properties, oldest first.
    QList<QByteArray> dynamicPropertyNames() const;

    /// Returns the object that owns this one, or null.
    QObject *parent() const { return d_ptr->parent; }
    /// Returns the children, oldest first.
    const QObjectList &children() const;
    /// Makes the object the last child of @p parent, which must live in the same thread; or
    /// nobody's child. Refuses the object itself and its descendants.
    void setParent(QObject *parent);

    /// Returns a descendant that is a @p Pointer and is called @p name, or null. A null name
    /// matches any. An object's children are preferred to its grandchildren.
    template <typename Pointer>
    Pointer findChild(const QString &name = QString(),
                      Qt::FindChildOptions options = Qt::FindChildrenRecursively) const {
        return static_cast<Pointer>(findChildImpl(classOf<Pointer>(), name, options));
    }
    /// Returns all such descendants, each before its children.
    template <typename Pointer>
    QList<Pointer> findChildren(const QString &name = QString(),
                                Qt::FindChildOptions options = Qt::FindChildrenRecursively) const {
        QList<Pointer> found;
        for (QObject *object : findChildrenImpl(classOf<Pointer>(), name, options))
            found.append(static_cast<Pointer>(object));
        return found;
    }

    /// Prints the object and its descendants through qDebug().
    void dumpObjectTree() const;
    /// Prints the connections from and to the object through qDebug().
    void dumpObjectInfo() const;
    /// Returns whether the object's private class has marked it as a widget.
    bool isWidgetType() const { return d_ptr->isWidget; }

    /// Handles @p event, and returns whether it knew how. An override passes on what it does not.
    virtual bool event(QEvent *event);
    /// Sees each @p event for @p watched first, once installed there. Return true to stop it.
    virtual bool eventFilter(QObject *watched, QEvent *event);
    /// Makes @p filter, of the same thread, the first to see this object's events.
    void installEventFilter(QObject *filter);
    /// Undoes installEventFilter(). So does deleting @p filter.
    void removeEventFilter(QObject *filter);

    /// Returns the thread that the object lives in, or null if that QThread has been destroyed.
    QThread *thread() const;
    /// Moves the object and its descendants to @p target, with their timers and posted events. Only
    /// the object's own thread may do so, and only to an object without a parent.
    void moveToThread(QThread *target);

    /// Has timerEvent() called every @p interval milliseconds. Returns the timer's id, or 0.
    int startTimer(int interval, Qt::TimerType type = Qt::CoarseTimer);
    /// The same for a duration.
    int startTimer(std::chrono::milliseconds interval, Qt::TimerType type = Qt::CoarseTimer) {
        return startTimer(static_cast<int>(interval.count()), type);
    }
    /// Stops the timer @p id.
    void killTimer(int id);

    /// Returns whether emitting does nothing at present.
    bool signalsBlocked() const noexcept { return d_ptr->blockSig.load(); }
    /// Blocks or unblocks every signal but destroyed(), and returns the earlier state.
    bool blockSignals(bool block) noexcept { return d_ptr->blockSig.exchange(block); }

public Q_SLOTS:
    /// Has the object deleted by its thread, once control is back in the event loop that is running
    /// now or one outside it. Calling it again does no harm.
    void deleteLater();

Q_SIGNALS:
    /// Emitted by the destructor, with the object, which is by then no more than a QObject.
    void destroyed(QObject * = nullptr);
    /// Emitted when the object gets a different name, @p objectName.
    void objectNameChanged(const QString &objectName, QPrivateSignal);

protected:
    /// Called by event() when a timer is due. Does nothing unless overridden.
    virtual void timerEvent(QTimerEvent *event);
    /// The same, when a child comes or goes.
    virtual void childEvent(QChildEvent *event);
    /// The same, for an event of type QEvent::User or above.
    virtual void customEvent(QEvent *event);

    /// Lets a subclass supply its own, larger private object. Takes ownership of @p dd.
    explicit QObject(QObjectPrivate &dd, QObject *parent = nullptr);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.

private:
    // The last point at which the types are known. What follows is compiled once, in the library.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connectSlot(const QObject *sender, Signal signal,
                                               const QObject *receiver, Slot slot,
                                               Qt::ConnectionType type) {
        const int *types = nullptr;
        if (QtPrivate::withoutFlags(type) == Qt::QueuedConnection)
            types = connectionTypes(typename QtPrivate::FunctionPointer<Signal>::Arguments());
        void **slotPointer = QtPrivate::comparableSlot(slot);
        QMetaObject::Connection connection =
            connectImpl(sender, QtPrivate::signalPointer(signal), receiver, slotPointer,
                        QtPrivate::makeSlotObject<Signal>(std::move(slot)), type);
        if (types)
            setArgumentTypes(connection, types);
        return connection;
    }

    static void setArgumentTypes(const QMetaObject::Connection &connection, const int *types);
    static QMetaObject::Connection connectImpl(const QObject *sender,
                                               QtPrivate::SignalPointer signal,
                                               const QObject *receiver, void **slotPointer,
                                               QtPrivate::QSlotObjectBase *slotObject,
                                               Qt::ConnectionType type);
    static bool disconnectImpl(const QObject *sender, QtPrivate::SignalPointer signal,
                               const QObject *receiver, void **slotPointer);

    template <typename Pointer>
    static const QMetaObject &classOf() {
        return std::remove_pointer_t<Pointer>::staticMetaObject;
    }
    QObject *findChildImpl(const QMetaObject &type, const QString &name,
                           Qt::FindChildOptions options) const;
    QObjectList findChildrenImpl(const QMetaObject &type, const QString &name,
                                 Qt::FindChildOptions options) const;

// connect() and disconnect() by string, sender(), receivers() and connectNotify():
#include "connect/qobject_connect.inc"
// connect() and disconnect() by pointer to member, and connect() for functors:
#include "connect/qobject_templates.inc"
// User data and the other members that few programs use:
#include "extras/qobject_rest.inc"
};
