// What the recorder asks of the compiler and the system. Where they cannot tell, it records less.
#pragma once

#include <array>
#include <cerrno>
#include <string>
#include <typeinfo>

namespace recorder {

/// Addresses of calls, innermost first.
using Backtrace = std::array<long long, 64>;

/// Fills @p calls, and returns how many it found. Allocates nothing.
int takeBacktrace(Backtrace &calls);
/// Returns whether @p address is on the calling thread's stack.
bool isOnTheStack(const void *address);
/// Returns the name of a class as it is written in C++.
std::string nameOf(const std::type_info &type);
/// Returns the address of the code that a pointer to a member function names, or else 0.
long long codeOf(void **memberPointer);

/// Arranges for a crash to be recorded, and for a child made by fork() not to be.
void watchProcess();
/// Returns whether this process is such a child.
bool isForkedChild();

/// Leaves the program's `errno` as it was.
class KeepErrno {
public:
    ~KeepErrno() { errno = m_saved; }

private:
    const int m_saved = errno;
};

} // namespace recorder
