// Copied from stage4_string_connect/src/connect/signalqueries.cpp by ./course sync. Edit it there.
// What an object can ask, and be told, about its own signals and slots.

#include "connect/connectionlists_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/memberstring_p.h"
#include "connect/signalindex_p.h"

using namespace miniqt;

QObject *QObject::sender() const {
    return currentSignal(this).sender;
}

int QObject::senderSignalIndex() const {
    const Emitted current = currentSignal(this);
    if (!current.sender)
        return -1;
    return signalAt(current.sender->metaObject(), current.signalIndex).methodIndex();
}

int QObject::receivers(const char *signal) const {
    const StringCall call{"receivers", this, signal, nullptr, nullptr};
    if (!signal || !call.checkSignalCode("bind"))
        return 0;
    const QMetaMethod found = MemberString(signal).findIn(metaObject());
    if (!found.isValid())
        return 0;
    return static_cast<int>(connectionsFrom(this, signalIndexOf(found)).size());
}

bool QObject::isSignalConnected(const QMetaMethod &signal) const {
    return signal.methodType() == QMetaMethod::Signal
           && hasConnections(this, signalIndexOf(signal));
}

void QObject::connectNotify(const QMetaMethod &) {}

void QObject::disconnectNotify(const QMetaMethod &) {}
