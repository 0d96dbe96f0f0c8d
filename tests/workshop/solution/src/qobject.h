#pragma once

#include "qmetaobject.h"
#include "qnamespace.h"
#include "qobjectdefs.h"
#include "qscopedpointer.h"
#include "qslotobject.h"

#include <QString>

class QChildEvent;
class QEvent;
class QObject;
class QObjectPrivate;
class QThread;
class QTimerEvent;

using QObjectList = QList<QObject *>;

/// The root of the private classes. It is visible, so what is read most often can be inline.
class QObjectData {
public:
    virtual ~QObjectData() = default;

    QObject *q_ptr = nullptr;
    QObject *parent = nullptr;
    QObjectList children;
    bool blockSig = false;
    bool wasDeleted = false;
};

class QObject {
    Q_OBJECT
    Q_PROPERTY(QString objectName READ objectName WRITE setObjectName NOTIFY objectNameChanged)
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    explicit QObject(QObject *parent = nullptr);
    virtual ~QObject();

    QString objectName() const;
    void setObjectName(const QString &name);

    bool inherits(const char *className) const;

    QVariant property(const char *name) const;
    /// Returns true only if a Q_PROPERTY took the value. Any other name makes a dynamic property.
    bool setProperty(const char *name, const QVariant &value);

    /// Connects what SIGNAL() names to what SLOT() or SIGNAL() names.
    static QMetaObject::Connection connect(const QObject *sender, const char *signal,
                                           const QObject *receiver, const char *method,
                                           Qt::ConnectionType type = Qt::AutoConnection);

    /// Connects a signal to a function that the compiler checks.
    template <typename Signal, typename Func>
    static auto connect(const QtPrivate::ClassOf<Signal> *sender, Signal signal,
                        const QtPrivate::ReceiverOf<Func> *receiver, Func slot,
                        Qt::ConnectionType type = Qt::AutoConnection) {
        auto slotObj = QtPrivate::adopt(new QtPrivate::QSlotObject<Signal, Func>(std::move(slot)));
        return connectImpl(sender, QMetaMethod::fromSignal(signal), receiver, slotObj, type);
    }

    /// Without a context, the functor is called directly for as long as the sender lives.
    template <typename Signal, typename Func>
    static auto connect(const QtPrivate::ClassOf<Signal> *sender, Signal signal, Func slot) {
        return connect(sender, signal, sender, std::move(slot), Qt::DirectConnection);
    }

    /// Removes every connection that matches. Null matches any signal, receiver or method.
    static bool disconnect(const QObject *sender, const char *signal, const QObject *receiver,
                           const char *method);
    static bool disconnect(const QMetaObject::Connection &connection);

    template <typename Signal, typename Func>
    static bool disconnect(const QtPrivate::ClassOf<Signal> *sender, Signal signal,
                           const QtPrivate::ClassOf<Func> *receiver, Func slot) {
        auto slotObj = QtPrivate::adopt(new QtPrivate::QSlotObject<Signal, Func>(slot));
        return disconnectImpl(sender, QMetaMethod::fromSignal(signal), receiver, slotObj);
    }

    bool signalsBlocked() const { return d_ptr->blockSig; }
    /// Returns the earlier setting.
    bool blockSignals(bool block) { return std::exchange(d_ptr->blockSig, block); }

    QObject *parent() const { return d_ptr->parent; }
    /// A parent deletes its children, in the order in which it got them.
    void setParent(QObject *parent);
    const QObjectList &children() const { return d_ptr->children; }

    /// Every `T` below this object, each before those below it. An empty name matches any.
    template <typename T>
    QList<T> findChildren(const QString &name = {}) const;

    /// One such `T`, or null. The object's own children come first.
    template <typename T>
    T findChild(const QString &name = {}) const;

    /// Hands `event` to the handler for its type. Returns whether there is one.
    virtual bool event(QEvent *event);
    /// Sees the events of each object on which this one is installed. True stops the event.
    virtual bool eventFilter(QObject *, QEvent *) { return false; }
    void installEventFilter(QObject *filter);
    void removeEventFilter(QObject *filter);

    /// Returns the timer's id, which is never 0.
    int startTimer(int milliseconds);
    void killTimer(int id);

    QThread *thread() const;
    /// Moves this object, its children, and their posted events and timers.
    void moveToThread(QThread *thread);

signals:
    void destroyed(QObject *object = nullptr);
    void objectNameChanged(const QString &name);

public slots:
    void deleteLater();

protected:
    /// For a subclass with a private class of its own. The object takes `dd` over.
    explicit QObject(QObjectPrivate &dd, QObject *parent = nullptr);

    /// How many connections the signal has.
    int receivers(const char *signal) const;
    bool isSignalConnected(const QMetaMethod &signal) const;
    /// In a slot, the object whose signal called it. Null once that is no longer connected.
    QObject *sender() const;

    virtual void childEvent(QChildEvent *) {}
    virtual void customEvent(QEvent *) {}
    virtual void timerEvent(QTimerEvent *) {}

    QScopedPointer<QObjectData> d_ptr;

private:
    static QMetaObject::Connection connectImpl(const QObject *sender, QMetaMethod signal,
                                               const QObject *receiver, QtPrivate::SlotObject slot,
                                               Qt::ConnectionType type);
    static bool disconnectImpl(const QObject *sender, QMetaMethod signal, const QObject *receiver,
                               QtPrivate::SlotObject slot);
};

/// `object` as a `T`, which is a pointer to a class with Q_OBJECT, or null if it is not one.
template <typename T>
T qobject_cast(QObject *object) {
    const QMetaObject *wanted = &std::remove_pointer_t<T>::staticMetaObject;
    return object && object->metaObject()->inherits(wanted) ? static_cast<T>(object) : nullptr;
}

template <typename T>
QList<T> QObject::findChildren(const QString &name) const {
    QList<T> found;
    for (QObject *child : children()) {
        if (qobject_cast<T>(child) && (name.isEmpty() || child->objectName() == name))
            found.append(static_cast<T>(child));
        found.append(child->findChildren<T>(name));
    }
    return found;
}

template <typename T>
T QObject::findChild(const QString &name) const {
    for (QObject *child : children()) {
        if (qobject_cast<T>(child) && (name.isEmpty() || child->objectName() == name))
            return static_cast<T>(child);
    }
    for (QObject *child : children()) {
        if (T found = child->findChild<T>(name))
            return found;
    }
    return nullptr;
}
