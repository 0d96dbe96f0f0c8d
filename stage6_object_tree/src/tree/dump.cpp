// dumpObjectTree() and dumpObjectInfo(), in Qt's format.

#include "connect/connection_p.h"
#include "connect/connectionlists_p.h"
#include "connect/signalindex_p.h"
#include "tree/treewalk_p.h"

using namespace miniqt;

namespace {

// Indenting without limit would make the output quadratic in the depth.
constexpr int DeepestIndent = 100;

QByteArray classAndName(const QObject *object) {
    const QString name = object->objectName();
    return QByteArray(object->metaObject()->className())
           + "::" + (name.isEmpty() ? QByteArray("unnamed") : name.toUtf8());
}

QByteArray slotSignature(const Connection *c) {
    const QMetaMethod slot = c->receiver.load()->metaObject()->method(c->method());
    return slot.isValid() ? slot.methodSignature() : QByteArray("<unknown>");
}

void dumpSignalsOut(const QObject *sender) {
    qDebug("  SIGNALS OUT");
    const std::vector<Connection *> connections = connectionsFrom(sender, AnySignal);
    if (connections.empty())
        qDebug("        <None>");
    int lastSignal = -1;
    for (const Connection *c : connections) {
        if (c->signal_index == AnySignal)
            continue; // as in Qt, list -1 is not shown
        if (std::exchange(lastSignal, c->signal_index) != c->signal_index) {
            const QMetaMethod signal = signalAt(sender->metaObject(), c->signal_index);
            qDebug("        signal: %s", signal.methodSignature().constData());
        }
        if (c->method() < 0)
            qDebug("          <functor or function pointer>");
        else
            qDebug("          --> %s %s", classAndName(c->receiver).constData(),
                   slotSignature(c).constData());
    }
}

void dumpSignalsIn(const QObject *receiver) {
    qDebug("  SIGNALS IN");
    const std::vector<Connection *> connections = connectionsTo(receiver);
    if (connections.empty())
        qDebug("        <None>");
    for (const Connection *c : connections)
        qDebug("          <-- %s %s", classAndName(c->sender).constData(),
               slotSignature(c).constData());
}

} // namespace

void QObject::dumpObjectTree() const {
    for (TreeWalk walk(this); const QObject *object = walk.next();) {
        const std::string margin = walk.depth() <= DeepestIndent
                                       ? std::string(4 * walk.depth(), ' ')
                                       : "[depth " + std::to_string(walk.depth()) + "] ";
        qDebug("%s%s::%s ", margin.c_str(), object->metaObject()->className(),
               qPrintable(object->objectName()));
    }
}

void QObject::dumpObjectInfo() const {
    qDebug("OBJECT %s", classAndName(this).constData());
    dumpSignalsOut(this);
    dumpSignalsIn(this);
}
