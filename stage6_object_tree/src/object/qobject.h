/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject> <QObjectList>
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

    /// Makes every emit of @p signal call the member function @p slot, which need not be declared a
    /// slot. The compiler checks the arguments, and converts them as in any call.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           const QtPrivate::ObjectOf<Slot> *receiver, Slot slot,
                                           Qt::ConnectionType type = Qt::AutoConnection) {
        return connectSlot(sender, signal, QtPrivate::asQObject(receiver), slot, type);
    }

    /// The same for a function or functor, which is disconnected when @p context is destroyed.
    template <typename Signal, typename Slot,
              typename = std::enable_if_t<!std::is_member_function_pointer_v<Slot>>>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           const QObject *context, Slot slot,
                                           Qt::ConnectionType type = Qt::AutoConnection) {
        return connectSlot(sender, signal, context, std::move(slot), type);
    }

    /// The same, with @p sender as the context. What @p slot captures must outlive the sender.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                                           Slot slot) {
        return connect(sender, signal, sender, std::move(slot), Qt::DirectConnection);
    }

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
    /// Removes the connections that were made with these same pointers.
    template <typename Signal, typename Slot>
    static bool disconnect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                           const QtPrivate::ObjectOf<Slot> *receiver, Slot slot) {
        return disconnectImpl(sender, QtPrivate::signalPointer(signal), receiver,
                              QtPrivate::comparableSlot(slot));
    }
    /// Removes the connections of @p signal to any slot of @p receiver, or of any receiver if null.
    template <typename Signal>
    static bool disconnect(const QtPrivate::ObjectOf<Signal> *sender, Signal signal,
                           const QObject *receiver, std::nullptr_t) {
        return disconnectImpl(sender, QtPrivate::signalPointer(signal), receiver, nullptr);
    }
    /// Removes @p connection; returns whether it still existed.
    static bool disconnect(const QMetaObject::Connection &connection);

    /// Returns whether emitting does nothing at present.
    bool signalsBlocked() const noexcept { return d_ptr->blockSig.load(); }
    /// Blocks or unblocks every signal but destroyed(), and returns the earlier state.
    bool blockSignals(bool block) noexcept { return d_ptr->blockSig.exchange(block); }

public Q_SLOTS:
    /// Has the object deleted by its thread, once control is back in the event loop that is running
    /// now or one outside it. Calling it again does no harm.
    void deleteLater();

Q_SIGNALS:
    /// Emitted by the destructor, when @p object is no longer more than a QObject.
    void destroyed(QObject *object = nullptr);
    /// Emitted when the object gets a different name, @p objectName.
    void objectNameChanged(const QString &objectName, QPrivateSignal);

protected:
    /// Called by event() when a timer is due. Does nothing unless overridden.
    virtual void timerEvent(QTimerEvent *event);
    /// The same, when a child comes or goes.
    virtual void childEvent(QChildEvent *event);
    /// The same, for an event of type QEvent::User or above.
    virtual void customEvent(QEvent *event);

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
    explicit QObject(QObjectPrivate &dd, QObject *parent = nullptr);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.

private:
    // The last point at which the types are known. What follows is compiled once, in the library.
    template <typename Signal, typename Slot>
    static QMetaObject::Connection connectSlot(const QObject *sender, Signal signal,
                                               const QObject *receiver, Slot slot,
                                               Qt::ConnectionType type) {
        if ((type & ~Qt::UniqueConnection) == Qt::QueuedConnection)
            registerDeclaredTypes(typename QtPrivate::FunctionPointer<Signal>::Arguments());
        void **slotPointer = QtPrivate::comparableSlot(slot);
        return connectImpl(sender, QtPrivate::signalPointer(signal), receiver, slotPointer,
                           QtPrivate::makeSlotObject<Signal>(std::move(slot)), type);
    }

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
};
