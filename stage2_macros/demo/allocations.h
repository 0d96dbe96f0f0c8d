/// @file
/// Counts allocations. allocations.cpp replaces `operator new` and `delete` for the whole program.
#pragma once

/// Returns how many times this thread has allocated so far.
long allocationCount();

/// Returns how many allocations this thread has freed so far.
long deallocationCount();

/// Returns how many allocations it takes to construct a @p T from @p arguments.
template <typename T, typename... Arguments>
long allocationsToMake(const Arguments &...arguments) {
    const long before = allocationCount();
    const T object(arguments...);
    return allocationCount() - before;
}
