// The words that Qt adds to C++, and the meta-object that describes a class.
#pragma once

#include "qinvocation.h"
#include "qmetatable.h"
#include "qslotobject.h"

#include <QByteArray>

#include <memory>

struct QMetaMethod;
struct QMetaProperty;
class QObject;

// The compiler finds next to nothing in these words. They are there for moc, and for the reader.
#define signals public
#define slots
#define emit
#define Q_INVOKABLE
#define Q_PROPERTY(...)

// The digit tells connect() which kind of method to look for.
#define SLOT(signature) "1" #signature
#define SIGNAL(signature) "2" #signature

#define Q_OBJECT                                   \
public:                                            \
    static const QMetaObject staticMetaObject;     \
    virtual const QMetaObject *metaObject() const; \
                                                   \
private:                                           \
    static void qt_static_metacall(QObject *, QMetaObject::Call, int, void **);

/// Describes one class. It is a plain aggregate, so it is ready before any code runs.
struct QMetaObject {
    class Connection;

    /// What qt_static_metacall() is asked to do.
    enum Call { InvokeMetaMethod, ReadProperty, WriteProperty, IndexOfMethod };

    const char *className() const { return d.stringdata[priv().className]; }
    const QMetaObject *superClass() const { return d.superdata; }
    bool inherits(const QMetaObject *other) const;

    /// The methods of the base classes come first. This is the index of the class's own first.
    int methodOffset() const { return d.superdata ? d.superdata->methodCount() : 0; }
    int methodCount() const { return methodOffset() + priv().methodCount; }
    QMetaMethod method(int index) const;
    /// These take a normalised signature, and return -1 if there is no such method.
    int indexOfMethod(const char *signature) const;
    int indexOfSignal(const char *signature) const;
    int indexOfSlot(const char *signature) const;

    /// A signal index counts signals alone, so a sender needs no list for each of its slots.
    int signalOffset() const { return d.superdata ? d.superdata->signalCount() : 0; }
    int signalCount() const { return signalOffset() + priv().signalCount; }

    int propertyOffset() const { return d.superdata ? d.superdata->propertyCount() : 0; }
    int propertyCount() const { return propertyOffset() + priv().propertyCount; }
    QMetaProperty property(int index) const;
    int indexOfProperty(const char *name) const;

    static QByteArray normalizedType(const char *type);
    static QByteArray normalizedSignature(const char *signature);

    /// Calls a method by its name. The options are a connection type, Q_RETURN_ARG and Q_ARGs.
    template <typename... Options>
    static bool invokeMethod(QObject *object, const char *member, const Options &...options) {
        QInvocation invocation;
        (invocation.add(options), ...);
        return object && invokeMethodImpl(object, member, invocation);
    }
    static bool invokeMethodImpl(QObject *object, const char *member, QInvocation &invocation);

    /// Calls `functor` as if it were a slot of `context`.
    template <typename Func, typename = std::enable_if_t<std::is_invocable_v<Func>>>
    static bool invokeMethod(QObject *context, Func functor,
                             Qt::ConnectionType type = Qt::AutoConnection) {
        using Holder = QtPrivate::QSlotObject<void (QObject::*)(), Func>;
        return context
               && invokeFunctor(context, QtPrivate::adopt(new Holder(std::move(functor))), type);
    }
    static bool invokeFunctor(QObject *context, QtPrivate::SlotObject slotObj,
                              Qt::ConnectionType type);

    /// The body of every signal calls this, with the signal's index among those of class `m`.
    static void activate(QObject *sender, const QMetaObject *m, int localIndex, void **argv);

    const QMetaObjectPrivate &priv() const {
        return *reinterpret_cast<const QMetaObjectPrivate *>(d.data);
    }

    struct {
        const QMetaObject *superdata;
        const char *const *stringdata; ///< Qt packs its strings into one block, with offsets.
        const uint *data;
        void (*static_metacall)(QObject *, Call, int, void **);
    } d;
};

/// What connect() returns. It does not keep the connection alive.
class QMetaObject::Connection {
public:
    /// Whether the connection was made, and still exists.
    operator bool() const;

    std::weak_ptr<void> d_ptr;
};
