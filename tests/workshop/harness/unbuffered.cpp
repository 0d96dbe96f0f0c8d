// Linked into each milestone's program, so that its output and its warnings keep their order, and
// what it printed before a crash is not lost.

#include <cstdio>

[[maybe_unused]] static const bool isUnbuffered = std::setvbuf(stdout, nullptr, _IONBF, 0) == 0;
