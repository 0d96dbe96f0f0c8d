/// @file
/// What the workloads share.
#pragma once

#include <benchmark/benchmark.h>

/// Fails the workload unless it really did its work.
inline void require(benchmark::State &state, bool holds) {
    if (!holds)
        state.SkipWithError("wrong result");
}

/// Says how many operations one iteration stands for; `./course bench` divides by it.
inline void setOperations(benchmark::State &state, long long count) {
    state.counters["operations"] = static_cast<double>(count);
}
