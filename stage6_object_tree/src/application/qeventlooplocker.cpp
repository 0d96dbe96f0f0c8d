// Each locker counts itself in its target, and the last to go posts that target a QEvent::Quit.

#include "events/qcoreapplication.h"
#include "threads/qthread_p.h"

static void askToQuit(QObject *target) {
    QCoreApplication::postEvent(target, new QEvent(QEvent::Quit));
}

QEventLoopLocker::QEventLoopLocker() {
    if (qApp) {
        lock(qApp, qApp->m_quitLockRef, [](QObject *target) {
            return static_cast<QCoreApplication *>(target)->m_isInExec
                   && QCoreApplication::isQuitLockEnabled();
        });
    }
}

QEventLoopLocker::QEventLoopLocker(QEventLoop *loop) {
    if (loop) {
        lock(loop, loop->m_quitLockRef,
             [](QObject *target) { return static_cast<QEventLoop *>(target)->isRunning(); });
    }
}

QEventLoopLocker::QEventLoopLocker(QThread *thread) {
    if (thread) {
        lock(thread, static_cast<QThreadPrivate *>(QObjectPrivate::get(thread))->quitLockRef,
             [](QObject *target) { return static_cast<QThread *>(target)->isRunning(); });
    }
}

void QEventLoopLocker::lock(QObject *target, std::atomic<int> &count, Test canQuit) {
    m_target = target;
    m_count = &count;
    m_canQuit = canQuit;
    ++count;
}

QEventLoopLocker::~QEventLoopLocker() {
    QObject *target = m_target;
    if (target && --*m_count == 0 && m_canQuit(target))
        askToQuit(target);
}
