#include "events/qeventloop.h"

#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "object/qobject_p.h"

using namespace miniqt;

namespace {

ThreadData &threadOf(const QEventLoop *loop) {
    return *QObjectPrivate::get(loop)->threadData;
}

// Needs the thread lock.
RunningLoop *findRunning(const QEventLoop *loop) {
    RunningLoop *running = threadOf(loop).innermostLoop;
    while (running && running->loop != loop)
        running = running->outer;
    return running;
}

// Keeps a loop on its thread's stack of loops, and takes it off even if a handler throws.
class LoopScope {
    Q_DISABLE_COPY_MOVE(LoopScope)

public:
    // Needs the thread lock; the destructor takes it.
    LoopScope(ThreadData &thread, RunningLoop &running)
        : m_thread(thread), m_level(thread.loopLevel) {
        running.outer = std::exchange(thread.innermostLoop, &running);
    }
    ~LoopScope() {
        const std::lock_guard lock(m_thread.mutex);
        m_thread.innermostLoop = m_thread.innermostLoop->outer;
    }

private:
    ThreadData &m_thread;
    LevelScope m_level;
};

void forgetEarlierQuit(const ThreadData &thread) {
    QCoreApplication *application = QCoreApplication::instance();
    if (application && QObjectPrivate::get(application)->threadData == &thread)
        QCoreApplication::removePostedEvents(application, QEvent::Quit);
}

} // namespace

QEventLoop::QEventLoop(QObject *parent) : QObject(parent) {
    if (QCoreApplication::instance())
        threadOf(this).hasEventLoop = true;
    else
        qWarning("QEventLoop: Cannot be used without QApplication");
}

//! [loop-exec]
int QEventLoop::exec(ProcessEventsFlags) {
    ThreadData &thread = threadOf(this);
    std::unique_lock lock(thread.mutex);
    if (thread.isQuitting)
        return -1;
    if (findRunning(this)) {
        lock.unlock();
        qWarning("QEventLoop::exec: instance %p has already called exec()",
                 static_cast<void *>(this));
        return -1;
    }
    RunningLoop running{this};
    const LoopScope scope(thread, running);
    lock.unlock();

    forgetEarlierQuit(thread);
    while (!running.mustExit)
        thread.processEvents(true);
    return running.exitCode;
}
//! [loop-exec]

bool QEventLoop::processEvents(ProcessEventsFlags flags) {
    ThreadData &thread = threadOf(this);
    return thread.hasEventLoop && thread.processEvents(flags.testFlag(WaitForMoreEvents));
}

void QEventLoop::exit(int code) {
    ThreadData &thread = threadOf(this);
    const std::lock_guard lock(thread.mutex);
    if (RunningLoop *running = findRunning(this)) {
        running->exit(code);
        thread.interrupt();
    }
}

bool QEventLoop::isRunning() const {
    const std::lock_guard lock(threadOf(this).mutex);
    const RunningLoop *running = findRunning(this);
    return running && !running->mustExit;
}

void QEventLoop::wakeUp() {
    const std::lock_guard lock(threadOf(this).mutex);
    threadOf(this).interrupt();
}

bool QEventLoop::event(QEvent *event) {
    if (event->type() != QEvent::Quit)
        return QObject::event(event);
    quit();
    return true;
}
