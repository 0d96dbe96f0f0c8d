#include "inspect/trace_p.h"

#include <cstdio>

namespace miniqt::trace {

static int depth = 0;

void print(const std::string &line) {
    std::fflush(stdout); // keeps the program's own output in step with the trace
    std::fprintf(stderr, "[trace] %*s%s\n", 2 * depth, "", line.c_str());
}

void indent(int levels) {
    depth += levels;
}

} // namespace miniqt::trace
