// Copied from stage4_string_connect/src/inspect/tracelines.cpp by ./course sync. Edit it there.
// What the trace says. How it is printed is in trace.cpp.

#include "connect/connection_p.h"
#include "connect/connectionlists_p.h"
#include "connect/memberstring_p.h"
#include "connect/signalindex_p.h"
#include "inspect/describe_p.h"
#include "inspect/trace_p.h"

#include <cstdlib>

namespace miniqt::trace {

static bool isRequested() {
    const char *value = std::getenv("MINIQT_TRACE");
    return value && *value && std::string_view(value) != "0";
}

const bool enabled = isRequested();

std::string connecting(const QObject *sender, const QObject *receiver) {
    tell(&Observer::connecting, sender, receiver);
    if (!enabled)
        return {};
    return "connect " + describeObject(sender) + " to " + describeObject(receiver);
}

std::string decoding(const char *text) {
    tell(&Observer::decoding, text);
    const char *meaning = codeOf(text) == QSIGNAL_CODE ? ", a signal" : ", a slot";
    return '"' + std::string(text) + "\": code " + std::to_string(codeOf(text)) + meaning;
}

std::string retrying(const std::string &normalized) {
    tell(&Observer::retrying, normalized.c_str());
    return "retry as " + normalized;
}

std::string lookup(const QMetaObject *metaObject, const QMetaMethod &found) {
    tell(&Observer::lookedUp, metaObject, found);
    std::string line = std::string("look up in ") + metaObject->className() + ": ";
    if (!found.isValid())
        return line + "not found";
    line += "row " + std::to_string(QMetaObjectPrivate::relativeIndex(found)) + " of "
            + found.enclosingMetaObject()->className() + ", method index "
            + std::to_string(found.methodIndex());
    if (found.methodType() == QMetaMethod::Signal)
        line += ", signal index " + std::to_string(signalIndexOf(found));
    return line;
}

std::string linking(const Connection &c, const SlotKey &key) {
    tell(&Observer::linking, c, key);
    if (!enabled)
        return {};
    return "link signal index " + std::to_string(c.signal_index) + " of " + describeObject(c.sender)
           + " to " + describeSlot(c.receiver, c.method()) + " of " + describeObject(c.receiver);
}

std::string emitting(const QObject *sender, const QMetaObject *owner, int localIndex, void **argv) {
    const QMetaMethod signal = QMetaObjectPrivate::method(owner, localIndex);
    tell(&Observer::emitting, sender, signal, argv);
    if (!enabled)
        return {};
    const int signalIndex = signalIndexOf(signal);
    const std::size_t count = connectionsFrom(sender, signalIndex).size();
    const std::string connections =
        std::to_string(count) + (count == 1 ? " connection" : " connections");
    return std::string("emit ") + signal.methodSignature().constData() + " of "
           + describeObject(sender) + ": activate signal index " + std::to_string(signalIndex)
           + ", " + (sender->signalsBlocked() ? "blocked" : connections);
}

std::string calling(const QObject *receiver, const Connection &c) {
    tell(&Observer::calling, c);
    return calling(receiver, c.method());
}

std::string calling(const QObject *receiver, int methodIndex) {
    if (!enabled)
        return {};
    return "call " + describeSlot(receiver, methodIndex) + " of " + describeObject(receiver);
}

} // namespace miniqt::trace
