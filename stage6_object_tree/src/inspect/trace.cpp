// Prints the trace. Each thread has its own depth, and its name at the front of each line.

#include "ground/threaddata_p.h"
#include "inspect/eventtrace_p.h"

#include <cstdio>

namespace miniqt::trace {

static thread_local int depth = 0;

void print(const std::string &line) {
    // Asked without adopting the thread, since the caller may hold a lock.
    const QThreadData *thread = QThreadData::currentIfKnown();
    const std::string name = thread ? threadName(*thread) : "new thread";
    std::fflush(stdout); // keeps the program's own output in step with the trace
    std::fprintf(stderr, "[%s] %*s%s\n", name.c_str(), 2 * depth, "", line.c_str());
}

void indent(int levels) {
    depth += levels;
}

} // namespace miniqt::trace
