// Copied from stage4_string_connect/src/connect/disconnect.cpp by ./course sync. Edit it there.
// The public forms of disconnect. In all of them a missing signal, receiver or method is a
// wildcard.

#include "connect/connectionlists_p.h"
#include "connect/connectwarnings_p.h"
#include "connect/memberstring_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

// A subclass may declare a signal or slot again, so one string can name a row in several classes.
// No string at all gives one invalid method, the wildcard.
std::vector<QMetaMethod> everyMatch(const QObject *object, const char *text) {
    if (!text)
        return {QMetaMethod()};
    std::vector<QMetaMethod> matches;
    MemberString member(text);
    for (const QMetaObject *level = object->metaObject(); level;) {
        const QMetaMethod found = member.findIn(level);
        if (!found.isValid())
            break;
        matches.push_back(found);
        level = found.enclosingMetaObject()->superClass();
    }
    return matches;
}

bool removeAndNotify(const QObject *sender, const QMetaMethod &signal, const QObject *receiver,
                     const std::vector<QMetaMethod> &methods) {
    const int signalIndex = signal.isValid() ? signalIndexOf(signal) : AnySignal;
    bool removedAny = false;
    for (const QMetaMethod &method : methods)
        removedAny |= removeConnections(sender, signalIndex, receiver, {method.methodIndex()});
    if (removedAny)
        QObjectPrivate::disconnectNotify(sender, signalAt(sender->metaObject(), signalIndex));
    return removedAny;
}

} // namespace

//! [disconnect-by-string]
bool QObject::disconnect(const QObject *sender, const char *signal, const QObject *receiver,
                         const char *method) {
    const StringCall call{"disconnect", sender, signal, receiver, method};
    if (!checkDisconnectEnds(sender, receiver, method != nullptr)
        || (signal && !call.checkSignalCode("unbind")) || (method && !call.checkMethodCode()))
        return false;

    const std::vector<QMetaMethod> foundSignals = everyMatch(sender, signal);
    const std::vector<QMetaMethod> foundMethods = everyMatch(receiver, method);
    if (!call.checkSignalFound(!foundSignals.empty())
        || !call.checkMethodFound(!foundMethods.empty()))
        return false;

    bool removedAny = false;
    for (const QMetaMethod &found : foundSignals)
        removedAny |= removeAndNotify(sender, found, receiver, foundMethods);
    return removedAny;
}
//! [disconnect-by-string]

bool QObject::disconnect(const char *signal, const QObject *receiver, const char *method) const {
    return disconnect(this, signal, receiver, method);
}

bool QObject::disconnect(const QObject *receiver, const char *method) const {
    return disconnect(this, nullptr, receiver, method);
}

bool QObject::disconnect(const QObject *sender, const QMetaMethod &signal, const QObject *receiver,
                         const QMetaMethod &method) {
    return checkDisconnectEnds(sender, receiver, method.isValid())
           && checkDisconnectMethods(sender, signal, receiver, method)
           && removeAndNotify(sender, signal, receiver, {method});
}

bool QObject::disconnect(const QMetaObject::Connection &connection) {
    return connection.m_connection && removeConnection(connection.m_connection);
}
