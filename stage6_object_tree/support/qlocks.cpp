// Each of these classes is a little state, and a monitor that guards it and waits for it to change.

#include "support/qmutex.h"
#include "support/qreadwritelock.h"
#include "support/qsemaphore.h"
#include "support/qwaitcondition.h"

#include <algorithm>

using miniqt::Monitor;

namespace {

using ThreadTags = std::vector<const void *>;

const void *thisThreadTag() {
    static thread_local char tag = 0;
    return &tag;
}

ThreadTags::iterator findThisThread(ThreadTags &threads) {
    return std::find(threads.begin(), threads.end(), thisThreadTag());
}

bool hasThisThread(ThreadTags &threads) {
    return findThisThread(threads) != threads.end();
}

QDeadlineTimer deadlineOfWait(unsigned long milliseconds) {
    if (milliseconds == ULONG_MAX)
        return QDeadlineTimer::Forever;
    return std::chrono::duration<unsigned long, std::milli>(milliseconds);
}

} // namespace

bool QMutex::lockBefore(QDeadlineTimer deadline) {
    Monitor::Lock lock(m_monitor);
    const auto mayTake = [this] {
        return m_depth == 0 || (isRecursive() && m_owner == thisThreadTag());
    };
    if (!lock.waitUntil(deadline, mayTake))
        return false;
    m_owner = thisThreadTag();
    ++m_depth;
    return true;
}

bool QMutex::release() {
    Monitor::Lock lock(m_monitor);
    if (m_depth == 0)
        return false;
    if (--m_depth == 0)
        lock.wakeOne();
    return true;
}

// The warning comes after the monitor is free, since a message handler may use this mutex.
void QMutex::unlock() {
    if (!release())
        qWarning("QMutex::unlock: Cannot unlock an unlocked mutex");
}

bool QReadWriteLock::tryLockForRead(int timeout) {
    Monitor::Lock lock(m_monitor);
    const bool mayGoFirst = m_mode == Recursive && hasThisThread(m_holders);
    const auto mayRead = [&] { return !m_isForWrite && (m_waitingWriters == 0 || mayGoFirst); };
    if (!lock.waitUntil(miniqt::deadlineIn(timeout), mayRead))
        return false;
    m_holders.push_back(thisThreadTag());
    return true;
}

bool QReadWriteLock::tryLockForWrite(int timeout) {
    Monitor::Lock lock(m_monitor);
    const bool isWriter = m_mode == Recursive && m_isForWrite && hasThisThread(m_holders);
    ++m_waitingWriters;
    const bool mayWrite =
        lock.waitUntil(miniqt::deadlineIn(timeout), [&] { return isWriter || m_holders.empty(); });
    --m_waitingWriters;
    if (!mayWrite) {
        lock.wakeAll(); // readers may have been waiting only for this writer
        return false;
    }
    m_holders.push_back(thisThreadTag());
    m_isForWrite = true;
    return true;
}

bool QReadWriteLock::release() {
    Monitor::Lock lock(m_monitor);
    if (m_holders.empty())
        return false;
    // A thread may give up a lock that another took.
    m_holders.erase(hasThisThread(m_holders) ? findThisThread(m_holders) : m_holders.begin());
    if (m_holders.empty()) {
        m_isForWrite = false;
        lock.wakeAll();
    }
    return true;
}

void QReadWriteLock::unlock() {
    if (!release())
        qWarning("QReadWriteLock::unlock: Cannot unlock an unlocked lock");
}

// Returns how often it is locked for writing: 0 if for reading, and -1 if it is free.
int QReadWriteLock::writeDepth() {
    const Monitor::Lock lock(m_monitor);
    if (m_holders.empty())
        return -1;
    return m_isForWrite ? static_cast<int>(m_holders.size()) : 0;
}

bool QSemaphore::tryAcquire(int n, int timeout) {
    Q_ASSERT_X(n >= 0, "QSemaphore::tryAcquire", "parameter 'n' must be non-negative");
    Monitor::Lock lock(m_monitor);
    if (!lock.waitUntil(miniqt::deadlineIn(timeout), [&] { return m_available >= n; }))
        return false;
    m_available -= n;
    return true;
}

void QSemaphore::release(int n) {
    Q_ASSERT_X(n >= 0, "QSemaphore::release", "parameter 'n' must be non-negative");
    Monitor::Lock lock(m_monitor);
    m_available += n;
    lock.wakeAll();
}

int QSemaphore::available() const {
    const Monitor::Lock lock(m_monitor);
    return m_available;
}

// The thread is among the sleepers before it unlocks, so no wake can fall between the two.
template <typename Lockable>
bool QWaitCondition::unlockAndSleep(Lockable *lockable, QDeadlineTimer deadline) {
    {
        const Monitor::Lock lock(m_monitor);
        m_sleepers.push_back(thisThreadTag());
    }
    lockable->unlock();
    Monitor::Lock lock(m_monitor);
    if (lock.waitUntil(deadline, [this] { return !hasThisThread(m_sleepers); }))
        return true;
    m_sleepers.erase(findThisThread(m_sleepers));
    return false;
}

bool QWaitCondition::wait(QMutex *mutex, QDeadlineTimer deadline) {
    if (!mutex)
        return false;
    if (mutex->isRecursive()) {
        qWarning("QWaitCondition: cannot wait on recursive mutexes");
        return false;
    }
    const bool wasWoken = unlockAndSleep(mutex, deadline);
    mutex->lock();
    return wasWoken;
}

bool QWaitCondition::wait(QReadWriteLock *lock, QDeadlineTimer deadline) {
    const int writeDepth = lock ? lock->writeDepth() : -1;
    if (writeDepth < 0)
        return false;
    if (writeDepth > 1) {
        qWarning("QWaitCondition: cannot wait on QReadWriteLocks with recursive lockForWrite()");
        return false;
    }
    const bool wasWoken = unlockAndSleep(lock, deadline);
    if (writeDepth == 1)
        lock->lockForWrite();
    else
        lock->lockForRead();
    return wasWoken;
}

bool QWaitCondition::wait(QMutex *mutex, unsigned long milliseconds) {
    return wait(mutex, deadlineOfWait(milliseconds));
}

bool QWaitCondition::wait(QReadWriteLock *lock, unsigned long milliseconds) {
    return wait(lock, deadlineOfWait(milliseconds));
}

void QWaitCondition::wakeOne() {
    Monitor::Lock lock(m_monitor);
    if (!m_sleepers.empty())
        m_sleepers.erase(m_sleepers.begin());
    lock.wakeAll(); // the monitor cannot pick a sleeper; the others go back to sleep
}

void QWaitCondition::wakeAll() {
    Monitor::Lock lock(m_monitor);
    m_sleepers.clear();
    lock.wakeAll();
}
