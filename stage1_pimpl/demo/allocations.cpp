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

#ifdef __has_feature
#if __has_feature(thread_sanitizer)
#define SANITIZER_OWNS_OPERATOR_NEW
#endif
#endif

#ifdef SANITIZER_OWNS_OPERATOR_NEW

// Clang's ThreadSanitizer does not let a program replace the operators, but it reports each call.
#include <sanitizer/allocator_interface.h>

[[maybe_unused]] static const int hooks = __sanitizer_install_malloc_and_free_hooks(
    [](const volatile void *, std::size_t) { ++allocations; },
    [](const volatile void *) { ++deallocations; });

#else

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

#endif
