// Heap per object, per connection, and per connect and disconnect.

#include "harness.h"
#include "heap.h"
#include "node.h"

#include <vector>

#ifdef BENCH_KNOWS_HEAP

#include <memory>

namespace {

constexpr int Count = 100'000;

template <typename Step>
void measureBytesPer(benchmark::State &state, Step step) {
    for ([[maybe_unused]] auto iteration : state) {
        const double before = heapInUse();
        for (int index = 0; index < Count; ++index)
            step();
        state.counters["bytes"] = (heapInUse() - before) / Count;
    }
}

void heapPerObject(benchmark::State &state) {
    std::vector<std::unique_ptr<QObject>> objects;
    objects.reserve(Count);
    measureBytesPer(state, [&] { objects.push_back(std::make_unique<QObject>()); });
}

void heapPerConnection(benchmark::State &state) {
    Node sender;
    Node receiver;
    measureBytesPer(state,
                    [&] { QObject::connect(&sender, &Node::fired, &receiver, &Node::take); });
}

void measureChurn(benchmark::State &state, Node &sender) {
    Node receiver;
    measureBytesPer(state, [&] {
        const auto connection = QObject::connect(&sender, &Node::fired, &receiver, &Node::take);
        emit sender.fired(1);
        QObject::disconnect(connection);
    });
    require(state, receiver.total == Count);
}

void heapPerChurn(benchmark::State &state) {
    Node sender;
    measureChurn(state, sender);
}

void heapPerChurnInsideEmit(benchmark::State &state) {
    Node sender;
    QObject::connect(&sender, &Node::fired, [&](int step) {
        if (step == 0)
            measureChurn(state, sender);
    });
    emit sender.fired(0);
}

} // namespace

BENCHMARK(heapPerObject)->Name("heap_object")->Iterations(1);
BENCHMARK(heapPerConnection)->Name("heap_connection")->Iterations(1);
BENCHMARK(heapPerChurn)->Name("heap_churn")->Iterations(1);
BENCHMARK(heapPerChurnInsideEmit)->Name("heap_churn_inside_emit")->Iterations(1);

#endif
