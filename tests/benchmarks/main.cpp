#include <benchmark/benchmark.h>

#include <thread>

int main(int argc, char **argv) {
    // Until a second thread has run, the C library leaves the atomic instructions out of its locks.
    std::thread([] {}).join();
    benchmark::Initialize(&argc, argv);
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 1;
}
