/// @file
/// Measuring the heap, where the C library can.
#pragma once

#include <cstdlib>

#if defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 33)
#include <malloc.h>
#define BENCH_KNOWS_HEAP

/// Returns the bytes that are allocated, the allocator's own headers included.
inline double heapInUse() {
    const struct mallinfo2 heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd);
}
#else
inline double heapInUse() {
    return 0;
}
#endif
