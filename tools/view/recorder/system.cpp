#include "system.h"

#include "journal.h"

#include <cstdlib>
#include <cstring>
#include <memory>

#if __has_include(<unwind.h>) && __has_include(<cxxabi.h>)
#define RECORDER_HAS_ITANIUM_ABI
#include <cxxabi.h>
#include <unwind.h>
#endif

#if defined(__unix__) || defined(__APPLE__)
#define RECORDER_HAS_POSIX
#include <csignal>
#include <pthread.h>
#include <unistd.h>
#endif

namespace recorder {

#ifdef RECORDER_HAS_ITANIUM_ABI

int takeBacktrace(Backtrace &calls) {
    struct Walk {
        Backtrace &calls;
        std::size_t count = 0;
    } walk{calls};
    const auto visit = [](_Unwind_Context *frame, void *data) {
        Walk &walk = *static_cast<Walk *>(data);
        int wasInterrupted = 0;
        const auto next = static_cast<long long>(_Unwind_GetIPInfo(frame, &wasInterrupted));
        // A return address may be on the line after its call.
        walk.calls[walk.count++] = wasInterrupted ? next : next - 1;
        return walk.count < walk.calls.size() ? _URC_NO_REASON : _URC_END_OF_STACK;
    };
    _Unwind_Backtrace(visit, &walk);
    return static_cast<int>(walk.count);
}

std::string nameOf(const std::type_info &type) {
    const std::unique_ptr<char, void (*)(void *)> name(
        abi::__cxa_demangle(type.name(), nullptr, nullptr, nullptr), std::free);
    return name ? name.get() : type.name();
}

// For a virtual function the first word is a small offset, at which no code will be found.
long long codeOf(void **memberPointer) {
    std::uintptr_t word = 0;
    std::memcpy(&word, memberPointer, sizeof word);
    return static_cast<long long>(word);
}

#else

int takeBacktrace(Backtrace &) {
    return 0;
}

std::string nameOf(const std::type_info &type) {
    const std::string name = type.name(); // "class Counter"
    return name.substr(name.find(' ') + 1);
}

long long codeOf(void **) {
    return 0;
}

#endif

bool isOnTheStack([[maybe_unused]] const void *address) {
#ifdef __GLIBC__
    static thread_local void *lowest = nullptr;
    static thread_local std::size_t size = 0;
    const KeepErrno keep;
    if (pthread_attr_t thread; !lowest && pthread_getattr_np(pthread_self(), &thread) == 0) {
        pthread_attr_getstack(&thread, &lowest, &size);
        pthread_attr_destroy(&thread);
    }
    return reinterpret_cast<std::uintptr_t>(address) - reinterpret_cast<std::uintptr_t>(lowest)
           < size;
#else
    return false;
#endif
}

static bool hasForked = false;

bool isForkedChild() {
    return hasForked;
}

#ifdef RECORDER_HAS_POSIX

// The heap may be ruined and any lock may be held, so this uses neither. The backtrace comes
// second, since taking it may crash again.
static void recordCrash() {
    std::FILE *file = journal();
    if (!file)
        return;
    char line[2048];
    int size = std::snprintf(line, sizeof line,
                             R"({"kind":"crash","thread":%d,"backtrace":-1})"
                             "\n",
                             threadKey());
    if (write(fileno(file), line, size) < 0)
        return;

    Backtrace calls;
    const int count = takeBacktrace(calls);
    size = std::snprintf(line, sizeof line, R"({"kind":"backtrace","backtrace":-1,"addresses":[0)");
    for (int index = 0; index < count; ++index)
        size += std::snprintf(line + size, sizeof line - size, ",%lld", calls[index]);
    size += std::snprintf(line + size, sizeof line - size, "]}\n");
    [[maybe_unused]] const auto written = write(fileno(file), line, size);
}

static void crashWith(int signalNumber) {
    recordCrash();
    std::raise(signalNumber); // its handler is the default again
}

void watchProcess() {
    pthread_atfork(nullptr, nullptr, [] { hasForked = true; });

    static char spareStack[1 << 16]; // for the main thread, should its own overflow
    if (stack_t stack{}; sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_DISABLE)) {
        stack = {};
        stack.ss_sp = spareStack;
        stack.ss_size = sizeof spareStack;
        sigaltstack(&stack, nullptr);
    }
    for (const int signalNumber : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) {
        struct sigaction action {};
        sigaction(signalNumber, nullptr, &action);
        if (action.sa_handler != SIG_DFL) // a sanitizer's
            continue;
        action.sa_handler = crashWith;
        action.sa_flags = SA_RESETHAND | SA_ONSTACK;
        sigaction(signalNumber, &action, nullptr);
    }
}

// AddressSanitizer calls this before it reports an error.
extern "C" void __asan_on_error() {
    recordCrash();
}

#else

void watchProcess() {}

#endif

} // namespace recorder
