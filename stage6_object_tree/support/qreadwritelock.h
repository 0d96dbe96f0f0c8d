/// @file
/// A lock for many readers or one writer.
/// Include as: <QReadWriteLock> <QReadLocker> <QWriteLocker>
#pragma once

#include "support/monitor.h"

#include <vector>

/// A lock that readers share. A waiting writer goes before new readers, so it cannot starve.
class QReadWriteLock {
public:
    /// Whether a thread that holds it may take it again, for the same purpose.
    enum RecursionMode { NonRecursive, Recursive };

    /// Makes a lock that is free.
    explicit QReadWriteLock(RecursionMode mode = NonRecursive) : m_mode(mode) {}

    void lockForRead() { tryLockForRead(-1); }   ///< Waits until there is no writer.
    void lockForWrite() { tryLockForWrite(-1); } ///< Waits until there is nobody else.
    /// Tries for @p timeout milliseconds, or for ever if negative; returns whether it may read.
    bool tryLockForRead(int timeout = 0);
    /// The same, to write.
    bool tryLockForWrite(int timeout = 0);
    /// Gives up either kind of lock. Warns if it is not locked.
    void unlock();

private:
    friend class QWaitCondition;
    bool release();
    int writeDepth();

    miniqt::Monitor m_monitor;
    std::vector<const void *> m_holders; // a thread for each lock that has not been given up
    bool m_isForWrite = false;
    int m_waitingWriters = 0;
    const RecursionMode m_mode;
};

/// Holds a lock for reading until the end of the scope.
class QReadLocker : public miniqt::Locker<QReadWriteLock, &QReadWriteLock::lockForRead> {
public:
    using Locker::Locker;
    QReadWriteLock *readWriteLock() const { return m_lockable; } ///< Returns the lock.
};

/// Holds a lock for writing until the end of the scope.
class QWriteLocker : public miniqt::Locker<QReadWriteLock, &QReadWriteLock::lockForWrite> {
public:
    using Locker::Locker;
    QReadWriteLock *readWriteLock() const { return m_lockable; } ///< Returns the lock.
};
