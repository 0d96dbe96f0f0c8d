// Linked into every program that ./course try builds. When --qt records a program, what it printed
// must arrive even if the program then crashes, or is stopped at the time limit.

#include <cstdio>
#include <cstdlib>

[[maybe_unused]] static const bool isUnbuffered =
    std::getenv("COURSE_UNBUFFERED") && std::setvbuf(stdout, nullptr, _IONBF, 0) == 0;
