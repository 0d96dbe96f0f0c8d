// What a random program does with signals and slots.
#include "program.h"

#include <QMetaMethod>

#include <type_traits>

namespace {

// Written as SIGNAL and SLOT would write them, less the location, which differs between builds.
constexpr const char *signalNames[] = {"2plain()", "2number(int)", "2number()", "2ask(int)",
                                       "2destroyed()"};
constexpr const char *slotNames[] = {"1onPlain()",     "1onPlain()",  "1onPlain()",
                                     "1onNumber(int)", "1onAsk(int)", "1deleteLater()"};
constexpr const char *forwardNames[] = {"2plain()", "2number()", "2number(int)"};

/// The two ends of a connection, and its type.
struct Link {
    explicit Link(Program &program) : sender(program.anyNode()), receiver(program.anyNode()) {
        constexpr int types[] = {Qt::AutoConnection, Qt::DirectConnection, Qt::QueuedConnection};
        const int unique = program.dice.oneIn(4) ? int(Qt::UniqueConnection) : 0;
        type = Qt::ConnectionType(program.dice.among(types) | unique);
    }

    Node *sender;
    Node *receiver;
    Qt::ConnectionType type;
};

QMetaMethod methodNamed(const char *name) {
    const QMetaObject &meta = Node::staticMetaObject;
    return name ? meta.method(meta.indexOfMethod(name + 1)) : QMetaMethod();
}

/// Calls @p use with a signal's member pointer and its name.
template <typename Use>
void withAnySignal(Program &program, Use use) {
    switch (program.dice.below(4)) {
    case 0:
        return use(&Node::plain, "plain");
    case 1:
        return use(&Node::number, "number");
    case 2:
        return use(&Node::ask, "ask");
    default:
        return use(&Node::destroyed, "destroyed");
    }
}

/// Calls @p use with the member pointer and name of a slot that fits a signal of type Signal.
template <typename Signal, typename Use>
void withAnySlot(Program &program, Use use) {
    if constexpr (std::is_invocable_v<Signal, Node, int>) {
        if (program.dice.oneIn(2))
            return use(&Node::onAsk, "onAsk");
    }
    use(&Node::onPlain, "onPlain");
}

void keep(Program &program, const QMetaObject::Connection &handle) {
    trace("handle", int(program.handles.size()), "is", bool(handle));
    program.handles.push_back(handle);
}

void connectNamed(Program &program, const Link &link, const char *signal, const char *method) {
    const auto [sender, receiver, type] = link;
    const bool byString = !program.dice.oneIn(4);
    trace("connect", sender, signal, "to", receiver, method, "as", type, "by string:", byString);
    keep(program, byString ? QObject::connect(sender, signal, receiver, method, type)
                           : QObject::connect(sender, methodNamed(signal), receiver,
                                              methodNamed(method), type));
}

void connectToSlot(Program &program) {
    const Link link(program);
    const char *signal = program.dice.among(signalNames);
    connectNamed(program, link, signal, program.dice.among(slotNames));
}

void connectToSignal(Program &program) {
    const Link link(program);
    const char *signal = program.dice.among(signalNames);
    // Forwarding only to younger nodes rules out an endless circle of signals.
    if (program.numberOf(link.sender) < program.numberOf(link.receiver))
        connectNamed(program, link, signal, program.dice.among(forwardNames));
}

void connectToMember(Program &program) {
    const Link link(program);
    withAnySignal(program, [&](auto signal, const char *signalName) {
        withAnySlot<decltype(signal)>(program, [&](auto slot, const char *slotName) {
            trace("connect", link.sender, signalName, "to", link.receiver, slotName, "as",
                  link.type);
            keep(program, QObject::connect(link.sender, signal, link.receiver, slot, link.type));
            link.receiver->memberConnections.push_back(program.handles.back());
        });
    });
}

void connectToFunctor(Program &program) {
    const Link link(program);
    const auto functor = [serial = program.nextSerial(), token = program.functorToken] {
        trace("functor", serial, "runs");
        Program::current().react();
        trace("functor", serial, "ends");
    };
    withAnySignal(program, [&](auto signal, const char *name) {
        if (program.dice.oneIn(3)) {
            trace("connect", link.sender, name, "to a functor");
            keep(program, QObject::connect(link.sender, signal, functor));
        } else {
            trace("connect", link.sender, name, "to a functor of", link.receiver, "as", link.type);
            keep(program, QObject::connect(link.sender, signal, link.receiver, functor, link.type));
        }
    });
}

void plainFunction() {
    trace("the plain function runs");
    Program::current().react();
}

void connectToFunction(Program &program) {
    const Link link(program);
    withAnySignal(program, [&](auto signal, const char *name) {
        trace("connect", link.sender, name, "to the function of", link.receiver, "as", link.type);
        keep(program,
             QObject::connect(link.sender, signal, link.receiver, plainFunction, link.type));
    });
}

void connectToRemote(Program &program) {
    const Node *sender = program.anyNode();
    const Remote *remote = &program.remote;
    const auto type = Qt::BlockingQueuedConnection;
    const char *signal = program.dice.oneIn(2) ? nullptr : program.dice.among(signalNames);
    trace("connect", sender, signal ? signal : "ask", "to the other thread");
    keep(program, signal ? QObject::connect(sender, signal, remote, "1answer()", type)
                         : QObject::connect(sender, &Node::ask, remote, &Remote::answer, type));
}

void disconnectNamed(Program &program) {
    const Node *sender = program.anyNode();
    const char *signal = program.dice.oneIn(3) ? nullptr : program.dice.among(signalNames);
    const Node *receiver = program.dice.oneIn(5) ? nullptr : program.anyNode();
    const char *slot = receiver && program.dice.oneIn(2) ? program.dice.among(slotNames) : nullptr;
    const bool byString = !program.dice.oneIn(4);
    trace("disconnect", sender, signal ? signal : "*", "from", receiver, slot ? slot : "*",
          "by string:", byString);
    trace("removed:",
          byString ? QObject::disconnect(sender, signal, receiver, slot)
                   : QObject::disconnect(sender, methodNamed(signal), receiver, methodNamed(slot)));
}

void disconnectMember(Program &program) {
    const Link link(program);
    withAnySignal(program, [&](auto signal, const char *signalName) {
        withAnySlot<decltype(signal)>(program, [&](auto slot, const char *slotName) {
            trace("disconnect", link.sender, signalName, "from", link.receiver, slotName);
            trace("removed:", QObject::disconnect(link.sender, signal, link.receiver, slot));
        });
    });
}

void disconnectSignal(Program &program) {
    const Node *sender = program.anyNode();
    const Node *receiver = program.dice.oneIn(3) ? nullptr : program.anyNode();
    withAnySignal(program, [&](auto signal, const char *name) {
        trace("disconnect", sender, name, "from", receiver);
        trace("removed:", QObject::disconnect(sender, signal, receiver, nullptr));
    });
}

void disconnectHandle(Program &program) {
    if (program.handles.empty())
        return;
    const int index = program.dice.below(program.handles.size());
    const QMetaObject::Connection handle = program.handles[index];
    trace("disconnect handle", index, "which is", bool(handle));
    trace("removed:", QObject::disconnect(handle));
}

void block(Program &program) {
    Node *node = program.anyNode();
    const bool blocked = program.dice.oneIn(3);
    trace("block", node, blocked, "was", node->blockSignals(blocked));
}

void countReceivers(Program &program) {
    const Node *node = program.anyNode();
    const char *signal = program.dice.among(signalNames);
    trace(node, signal, "has", node->receivers(signal),
          "receivers, connected:", node->isSignalConnected(methodNamed(signal)));
}

void emitPlain(Program &program) {
    Node *node = program.anyNode();
    trace("emit", node, "plain");
    emit node->plain();
    trace("emitted");
}

void emitNumber(Program &program) {
    Node *node = program.anyNode();
    const int value = program.nextSerial();
    trace("emit", node, "number", value);
    emit node->number(value);
    trace("emitted");
}

void emitAsk(Program &program) {
    Node *node = program.anyNode();
    const int value = program.nextSerial();
    trace("emit", node, "ask", value);
    trace("answer:", emit node->ask(value));
}

} // namespace

std::vector<Operation> signalOperations() {
    return {{connectToSlot, 14},
            {connectToSignal, 4},
            {connectToMember, 10},
            {connectToFunctor, 10},
            {connectToFunction, 2},
            {connectToRemote, 1},
            {disconnectNamed, 4},
            {disconnectMember, 2},
            {disconnectSignal, 1},
            {disconnectHandle, 3},
            {block, 2},
            {countReceivers, 2},
            {emitPlain, 9},
            {emitNumber, 10},
            {emitAsk, 9}};
}
