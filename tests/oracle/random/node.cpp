#include "node.h"

#include "program.h"

#include <QMetaMethod>
#include <QThread>

namespace {

std::string nameOf(const QMetaMethod &signal) {
    return signal.isValid() ? signal.methodSignature().constData() : "*";
}

} // namespace

Node::Node(QObject *parent) : QObject(parent) {
    Program::current().born(this);
}

Node::~Node() {
    trace(this, "dies");
    Program::current().dying(this);
    for (const QMetaObject::Connection &connection : memberConnections)
        disconnect(connection);
}

void *Node::operator new(std::size_t size) {
    return Program::current().allocate(size);
}

void Node::operator delete(void *) {
    Program::current().dead();
}

void Node::onPlain() {
    slotCalled("onPlain");
}

void Node::onNumber(int value) {
    slotCalled("onNumber " + std::to_string(value));
}

int Node::onAsk(int value) {
    slotCalled("onAsk " + std::to_string(value));
    return value + 1000;
}

void Node::slotCalled(const std::string &call) {
    // Relative, because QObject's own number of methods is not part of the comparison.
    const auto signal = [this] {
        const int index = senderSignalIndex();
        return index <= 0 ? index : index - staticMetaObject.methodOffset() + 1;
    };
    trace(this, call, "from", sender(), "signal", signal());
    Program::current().react();
    if (Program::current().isAlive(this))
        trace(this, "ends with", sender(), "signal", signal());
}

void Node::childEvent(QChildEvent *event) {
    trace(this, event->added() ? "gains" : "loses", event->child());
    Program::current().react();
}

void Node::customEvent(QEvent *event) {
    trace(this, "reads letter", static_cast<Letter *>(event)->serial);
    Program::current().react();
}

bool Node::eventFilter(QObject *watched, QEvent *event) {
    Program &program = Program::current();
    trace(this, "filters type", int(event->type()), "for", watched);
    // Once a deferred delete has left the queue, Qt may ignore the object's next deleteLater().
    if (event->type() == QEvent::DeferredDelete)
        return false;
    const bool wasAlive = program.isAlive(watched);
    program.react();
    // A filter that deletes the watched object has to stop the event.
    return wasAlive != program.isAlive(watched) || program.dice.oneIn(6);
}

void Node::connectNotify(const QMetaMethod &signal) {
    trace(this, "connectNotify", nameOf(signal));
}

void Node::disconnectNotify(const QMetaMethod &signal) {
    trace(this, "disconnectNotify", nameOf(signal));
}

int Remote::answer(int value) {
    trace("remote answers", value, "in its own thread:", QThread::currentThread() == thread());
    return value + 3000;
}

Letter::~Letter() {
    trace("letter", serial, "is destroyed");
}
