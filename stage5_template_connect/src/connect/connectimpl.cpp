// Where the connect() and disconnect() templates end: one copy of the code for all their types.

#include "connect/connectionlists_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/signalindex_p.h"
#include "inspect/trace_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

//! [resolve-signal]
QMetaMethod QtPrivate::SignalPointer::resolve() const {
    int index = -1;
    void *argv[] = {&index, function};
    // Each class compares the pointer with its own signals only. The pointer's type may have been
    // cast to that of a subclass, so the bases are asked too.
    for (const QMetaObject *level = metaObject; level; level = level->superClass()) {
        if (level->d.static_metacall)
            level->d.static_metacall(nullptr, QMetaObject::IndexOfMethod, 0, argv);
        if (index >= 0)
            return QMetaObjectPrivate::method(level, index);
    }
    return {};
}
//! [resolve-signal]

static void warnSignalNotFound(const char *function, const char *className) {
    qWarning("QObject::%s: signal not found in %s", function, className);
    qInfo("note: the second argument must point at a function declared under 'signals:'");
}

//! [connect-impl]
QMetaObject::Connection QObject::connectImpl(const QObject *sender, QtPrivate::SignalPointer signal,
                                             const QObject *receiver, void **slotPointer,
                                             QtPrivate::QSlotObjectBase *slotObject,
                                             Qt::ConnectionType type) {
    Slot slot(slotObject); // owned from here on, so that no way out can leak it
    if (!sender || !receiver) {
        qWarning("QObject::connect(%s, %s): invalid nullptr parameter",
                 sender ? classNameOf(sender) : signal.metaObject->className(),
                 receiver ? classNameOf(receiver) : "Unknown");
        return {};
    }
    const trace::Step step([&] { return trace::connecting(sender, receiver); });

    const QMetaMethod found = signal.resolve();
    trace::note([&] { return "member pointer: " + trace::lookup(signal.metaObject, found); });
    if (!found.isValid()) {
        warnSignalNotFound("connect", classNameOf(sender));
        return {};
    }
    return addConnection(sender, signalIndexOf(found), receiver, std::move(slot), {-1, slotPointer},
                         type);
}
//! [connect-impl]

bool QObject::disconnectImpl(const QObject *sender, QtPrivate::SignalPointer signal,
                             const QObject *receiver, void **slotPointer) {
    if (!checkDisconnectEnds(sender, receiver, slotPointer != nullptr))
        return false;
    const QMetaMethod found = signal.resolve();
    if (!found.isValid()) {
        warnSignalNotFound("disconnect", classNameOf(sender));
        return false;
    }
    if (!removeConnections(sender, signalIndexOf(found), receiver, {-1, slotPointer}))
        return false;
    QObjectPrivate::disconnectNotify(sender, found);
    return true;
}
