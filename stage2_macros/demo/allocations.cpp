#include "allocations.h"

#include <cstdlib>
#include <new>

static thread_local long allocations = 0;
static thread_local long deallocations = 0;

long allocationCount() {
    return allocations;
}

long deallocationCount() {
    return deallocations;
}

void *operator new(std::size_t size, const std::nothrow_t &) noexcept {
    ++allocations;
    return std::malloc(size == 0 ? 1 : size);
}

void *operator new(std::size_t size) {
    if (void *memory = operator new(size, std::nothrow))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void *memory) noexcept {
    if (memory)
        ++deallocations;
    std::free(memory);
}

void operator delete(void *memory, std::size_t) noexcept {
    operator delete(memory);
}

void operator delete(void *memory, const std::nothrow_t &) noexcept {
    operator delete(memory);
}
