// Emitting and connecting, in one thread. Stage 5 runs these too, which shows the price of threads.

#include "harness.h"
#include "node.h"

namespace {

QMetaObject::Connection byPointer(Node &sender, Node &receiver) {
    return QObject::connect(&sender, &Node::fired, &receiver, &Node::take);
}

QMetaObject::Connection byString(Node &sender, Node &receiver) {
    return QObject::connect(&sender, SIGNAL(fired(int)), &receiver, SLOT(take(int)));
}

QMetaObject::Connection byLambda(Node &sender, Node &receiver) {
    return QObject::connect(&sender, &Node::fired, &receiver,
                            [&receiver](int step) { receiver.take(step); });
}

using Connect = QMetaObject::Connection (*)(Node &, Node &);

template <Connect connect, int SlotCount>
void emitTo(benchmark::State &state) {
    Node sender;
    Node receiver;
    for (int slot = 0; slot < SlotCount; ++slot)
        connect(sender, receiver);
    for ([[maybe_unused]] auto iteration : state)
        emit sender.fired(1);
    require(state, receiver.total == static_cast<long long>(state.iterations()) * SlotCount);
}

template <Connect connect>
void connectAndDisconnect(benchmark::State &state) {
    Node sender;
    Node receiver;
    bool allSucceeded = true;
    for ([[maybe_unused]] auto iteration : state)
        allSucceeded &= QObject::disconnect(connect(sender, receiver));
    require(state, allSucceeded);
}

} // namespace

BENCHMARK(emitTo<byPointer, 0>)->Name("emit_unconnected");
BENCHMARK(emitTo<byPointer, 1>)->Name("emit_pointer");
BENCHMARK(emitTo<byString, 1>)->Name("emit_string");
BENCHMARK(emitTo<byLambda, 1>)->Name("emit_lambda");
BENCHMARK(emitTo<byPointer, 100>)->Name("emit_100_slots");
BENCHMARK(connectAndDisconnect<byPointer>)->Name("connect_pointer");
BENCHMARK(connectAndDisconnect<byString>)->Name("connect_string");
