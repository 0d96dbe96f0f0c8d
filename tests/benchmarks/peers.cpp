// The emit workloads without a QObject. The build picks one library for each executable.

#include "harness.h"

#if defined(BENCH_SIGC)
#include <sigc++/sigc++.h>
#elif defined(BENCH_SIGNALS2)
#include <boost/signals2/signal.hpp>
#endif

#include <functional>
#include <vector>

namespace {

#if defined(BENCH_SIGC)
using Signal = sigc::signal<void(int)>;
#elif defined(BENCH_SIGNALS2)
using Signal = boost::signals2::signal<void(int)>;
#else
// The least that a signal can be: a plain call through each pointer in a vector.
class Signal {
public:
    void connect(std::function<void(int)> slot) { m_slots.push_back(std::move(slot)); }
    void operator()(int step) const {
        for (const auto &slot : m_slots)
            slot(step);
    }

private:
    std::vector<std::function<void(int)>> m_slots;
};
#endif

template <int SlotCount>
void emitToLambdas(benchmark::State &state) {
    Signal signal;
    long long total = 0;
    for (int slot = 0; slot < SlotCount; ++slot)
        signal.connect([&total](int step) { total += step; });
    for ([[maybe_unused]] auto iteration : state) {
        benchmark::DoNotOptimize(signal);
        signal(1);
    }
    require(state, total == static_cast<long long>(state.iterations()) * SlotCount);
}

} // namespace

BENCHMARK(emitToLambdas<0>)->Name("emit_unconnected");
BENCHMARK(emitToLambdas<1>)->Name("emit_lambda");
BENCHMARK(emitToLambdas<100>)->Name("emit_100_slots");
