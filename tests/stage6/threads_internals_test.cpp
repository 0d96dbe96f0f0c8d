// Where threads and locks do what Qt does not.
#include "application.h"

#include <QMutex>
#include <QReadWriteLock>

namespace threads_internals_test {
using namespace application;

using ThreadsUnlikeQt = ApplicationTest;

TEST_F(ThreadsUnlikeQt, StartIsASlotForASignalWithoutAPriority) {
    QThread thread;
    QObject sender;
    QObject::connect(&sender, &QObject::objectNameChanged, &thread, &QThread::start);
    sender.setObjectName("go");
    EXPECT_TRUE(thread.isRunning());
    EXPECT_TRUE(
        QObject::disconnect(&sender, &QObject::objectNameChanged, &thread, &QThread::start));
    thread.quit();
    thread.wait();
}

TEST_F(ThreadsUnlikeQt, TerminateOnlyAsksAndSaysSo) {
    ActionThread thread;
    thread.action = [&] {
        thread.exec();
        EXPECT_TRUE(thread.isInterruptionRequested());
    };
    thread.terminate(); // nothing to stop, so nothing to say
    thread.start();
    thread.terminate();
    thread.wait();
    EXPECT_TRUE(warnedOnce("QThread::terminate: MiniQt cannot kill a thread"));
}

TEST_F(ThreadsUnlikeQt, UnlockingWhatIsFreeWarns) {
    QMutex().unlock();
    EXPECT_TRUE(warnedOnce("QMutex::unlock: Cannot unlock an unlocked mutex"));
    QReadWriteLock().unlock();
    EXPECT_TRUE(warnedOnce("QReadWriteLock::unlock: Cannot unlock an unlocked lock"));
}

} // namespace threads_internals_test
