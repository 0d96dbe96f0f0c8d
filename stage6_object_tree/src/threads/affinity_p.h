/// @file
/// Which thread a new object lives in. A whole tree always lives in one thread.
#pragma once

class QObject;

namespace miniqt {

class ThreadData;

/// Returns the current thread's data, or that of @p parent if the parent's thread is gone.
ThreadData *threadForNewChild(const QObject *parent);

/// Returns whether @p parent lives in @p childThread, and warns if not.
bool checkParentThread(const QObject *parent, const ThreadData *childThread);

} // namespace miniqt
