// Copied from stage4_string_connect/src/connect/connectwarnings.cpp by ./course sync. Edit it there.
#include "connect/connectwarnings_p.h"

#include "connect/memberstring_p.h"
#include "connect/suggestions_p.h"
#include "object/qobject.h"

#include <cstring>

namespace miniqt {
namespace {

void warnObjectName(const char *function, const char *label, const QObject *object) {
    if (object && !object->objectName().isEmpty())
        qWarning("QObject::%s:  (%s '%s')", function, label, qPrintable(object->objectName()));
}

void warnNotFound(const StringCall &call, const QObject *object, const char *text) {
    const char *kind = codeOf(text) == QSIGNAL_CODE ? "signal" : "slot";
    const char *problem = std::strchr(text, ')') ? "No such" : "Parentheses expected,";
    const char *location = locationOf(text);
    qWarning("QObject::%s: %s %s %s::%s%s%s", call.function, problem, kind, classNameOf(object),
             signatureOf(text), location ? " in " : "", location ? location : "");
    warnObjectName(call.function, "sender name:  ", call.sender);
    warnObjectName(call.function, "receiver name:", call.receiver);
    qInfo("note: %s", suggestionFor(object->metaObject(), text, text == call.signal).c_str());
}

bool belongsTo(const QObject *object, const QMetaMethod &method) {
    return method.isValid() && object->metaObject()->inherits(method.enclosingMetaObject());
}

} // namespace

const char *classNameOf(const QObject *object) {
    return object ? object->metaObject()->className() : "(nullptr)";
}

bool StringCall::checkNotNull() const {
    if (sender && signal && receiver && method)
        return true;
    warnCannotConnect(sender, signal && *signal ? signatureOf(signal) : "(nullptr)", receiver,
                      method && *method ? signatureOf(method) : "(nullptr)");
    return false;
}

bool StringCall::checkSignalCode(const char *verb) const {
    if (codeOf(signal) == QSIGNAL_CODE)
        return true;
    if (codeOf(signal) == QSLOT_CODE) {
        qWarning("QObject::%s: Attempt to %s non-signal %s::%s", function, verb,
                 classNameOf(sender), signatureOf(signal));
    } else {
        qWarning("QObject::%s: Use the SIGNAL macro to %s %s::%s", function, verb,
                 classNameOf(sender), signal);
    }
    return false;
}

bool StringCall::checkMethodCode() const {
    if (codeOf(method) == QSLOT_CODE || codeOf(method) == QSIGNAL_CODE)
        return true;
    qWarning("QObject::%s: Use the SLOT or SIGNAL macro to %s %s::%s", function, function,
             classNameOf(receiver), method);
    return false;
}

bool StringCall::checkSignalFound(bool isFound) const {
    if (!isFound)
        warnNotFound(*this, sender, signal);
    return isFound;
}

bool StringCall::checkMethodFound(bool isFound) const {
    if (!isFound)
        warnNotFound(*this, receiver, method);
    return isFound;
}

bool checkHasMethod(const char *function, const QObject *object, const char *role,
                    const QMetaMethod &method) {
    if (belongsTo(object, method))
        return true;
    qWarning("QObject::%s: Can't find %s %s on instance of class %s", function, role,
             method.methodSignature().constData(), classNameOf(object));
    return false;
}

bool checkDisconnectEnds(const QObject *sender, const QObject *receiver, bool namesSlot) {
    if (sender && (receiver || !namesSlot))
        return true;
    qWarning("QObject::disconnect: Unexpected nullptr parameter");
    return false;
}

bool checkDisconnectMethods(const QObject *sender, const QMetaMethod &signal,
                            const QObject *receiver, const QMetaMethod &method) {
    if (signal.isValid() && signal.methodType() != QMetaMethod::Signal) {
        qWarning("QObject::disconnect: Attempt to unbind non-signal %s::%s", classNameOf(sender),
                 signal.methodSignature().constData());
    } else if (method.methodType() == QMetaMethod::Constructor) {
        qWarning("QObject::disconnect: cannot use constructor as argument %s::%s",
                 classNameOf(receiver), method.methodSignature().constData());
    } else if (signal.isValid() && !belongsTo(sender, signal)) {
        qWarning("QObject::disconnect: signal %s not found on class %s",
                 signal.methodSignature().constData(), classNameOf(sender));
    } else if (method.isValid() && !belongsTo(receiver, method)) {
        qWarning("QObject::disconnect: method %s not found on class %s",
                 method.methodSignature().constData(), classNameOf(receiver));
    } else {
        return true;
    }
    return false;
}

void warnCannotConnect(const QObject *sender, const char *signal, const QObject *receiver,
                       const char *method) {
    qWarning("QObject::connect: Cannot connect %s::%s to %s::%s", classNameOf(sender), signal,
             classNameOf(receiver), method);
}

void warnCannotConnectIndexes(const QObject *sender, int signal, const QObject *receiver,
                              int method) {
    qWarning("QMetaObject::connect: Cannot connect method %d of %s to method %d of %s", signal,
             classNameOf(sender), method, classNameOf(receiver));
}

void warnIncompatible(const QObject *sender, const QMetaMethod &signal, const QObject *receiver,
                      const QMetaMethod &method) {
    qWarning("QObject::connect: Incompatible sender/receiver arguments\n        %s::%s --> %s::%s",
             classNameOf(sender), signal.methodSignature().constData(), classNameOf(receiver),
             method.methodSignature().constData());
    qInfo("note: a slot may leave out the signal's last parameters, but the rest must have the "
          "same types; this syntax converts nothing");
}

} // namespace miniqt
