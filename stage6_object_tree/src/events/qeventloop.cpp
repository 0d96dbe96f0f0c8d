#include "events/qeventloop.h"

#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "inspect/eventobserver_p.h"
#include "object/qobject_p.h"

#include <algorithm>
#include <exception>

using namespace miniqt;

namespace {

QThreadData &threadOf(const QEventLoop *loop) {
    return *QObjectPrivate::get(loop)->threadData;
}

// Needs the thread lock.
RunningLoop *findRunning(const QEventLoop *loop) {
    const std::vector<RunningLoop *> &loops = threadOf(loop).eventLoops;
    const auto found =
        std::find_if(loops.rbegin(), loops.rend(),
                     [loop](const RunningLoop *running) { return running->loop == loop; });
    return found == loops.rend() ? nullptr : *found;
}

void warnOfException() {
    qWarning("Qt has caught an exception thrown from an event handler. Throwing\n"
             "exceptions from an event handler is not supported in Qt.\n"
             "You must not let any exception whatsoever propagate through Qt code.\n"
             "If that is not possible, in Qt 5 you must at least reimplement\n"
             "QCoreApplication::notify() and catch all exceptions there.\n");
}

// Keeps a loop on its thread's stack of loops, and takes it off even if a handler throws.
class LoopScope {
    Q_DISABLE_COPY_MOVE(LoopScope)

public:
    // Needs the thread lock; the destructor takes it.
    LoopScope(QThreadData &thread, RunningLoop &running)
        : m_thread(thread), m_level(thread.loopLevel) {
        thread.eventLoops.push_back(&running);
    }
    ~LoopScope() {
        if (std::uncaught_exceptions() > m_exceptionsBefore)
            warnOfException();
        const std::lock_guard lock(m_thread.postEventList.mutex);
        m_thread.eventLoops.pop_back();
    }

private:
    QThreadData &m_thread;
    LevelScope m_level;
    const trace::Span m_span{&EventObserver::looping};
    const int m_exceptionsBefore = std::uncaught_exceptions();
};

void forgetEarlierQuit(const QThreadData &thread) {
    QCoreApplication *application = QCoreApplication::instance();
    if (application && QObjectPrivate::get(application)->threadData == &thread)
        QCoreApplication::removePostedEvents(application, QEvent::Quit);
}

} // namespace

QEventLoop::QEventLoop(QObject *parent) : QObject(parent) {
    if (!QCoreApplication::instance())
        qWarning("QEventLoop: Cannot be used without QApplication");
    else if (threadOf(this).isCurrent())
        threadOf(this).ensureEventDispatcher();
}

//! [loop-exec]
int QEventLoop::exec(ProcessEventsFlags) {
    QThreadData &thread = threadOf(this);
    std::unique_lock lock(thread.postEventList.mutex);
    if (thread.quitNow)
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
    return running.returnCode;
}
//! [loop-exec]

bool QEventLoop::processEvents(ProcessEventsFlags flags) {
    QThreadData &thread = threadOf(this);
    return thread.hasEventLoop && thread.processEvents(flags.testFlag(WaitForMoreEvents));
}

void QEventLoop::processEvents(ProcessEventsFlags, int maxTime) {
    threadOf(this).processEventsFor(std::chrono::milliseconds(maxTime));
}

void QEventLoop::exit(int code) {
    QThreadData &thread = threadOf(this);
    const std::lock_guard lock(thread.postEventList.mutex);
    if (RunningLoop *running = findRunning(this)) {
        running->exit(code);
        thread.interrupt();
    }
}

bool QEventLoop::isRunning() const {
    const std::lock_guard lock(threadOf(this).postEventList.mutex);
    const RunningLoop *running = findRunning(this);
    return running && !running->mustExit;
}

void QEventLoop::wakeUp() {
    const std::lock_guard lock(threadOf(this).postEventList.mutex);
    threadOf(this).interrupt();
}

bool QEventLoop::event(QEvent *event) {
    if (event->type() != QEvent::Quit)
        return QObject::event(event);
    quit();
    return true;
}
