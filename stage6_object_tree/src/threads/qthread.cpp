#include "threads/qthread_p.h"

#include "events/qabstracteventdispatcher.h"
#include "events/qcoreapplication.h"
#include "inspect/eventobserver_p.h"
#include "support/qthreadstorage.h"
#include "timers/singleshot_p.h"

#include <system_error>
#include <thread>

using miniqt::Clock;

static QThreadData *dataForNewThread() {
    QThreadData::current(); // the calling thread takes its number first
    return new QThreadData;
}

// Starts a thread that nobody will join, as Qt does: wait() listens to the thread's data instead.
static std::error_code launchThread(QThread *thread) {
    try {
        std::thread(&QThreadPrivate::threadMain, thread).detach();
        return {};
    } catch (const std::system_error &failure) {
        return failure.code();
    }
}

void QThreadPrivate::adopt(QThreadData *data) {
    data->ref();
    auto *d = new QThreadPrivate(data);
    d->state = State::Running;
    new QThread(*d, nullptr); // it enters itself in the data
}

//! [thread-main]
void QThreadPrivate::threadMain(QThread *thread) {
    QThreadData &data = *dataOf(thread);
    data.makeCurrent();
    data.ensureEventDispatcher();
    emit thread->started(QThread::QPrivateSignal());
    thread->run();
    finish(thread);
}

void QThreadPrivate::finish(QThread *thread) {
    QThreadPrivate *d = thread->d_func();
    QThreadData &data = *d->data;
    std::unique_lock lock(data.postEventList.mutex);
    d->state = State::Finishing;
    d->isInterruptionRequested = false;
    lock.unlock();

    emit thread->finished(QThread::QPrivateSignal());
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QThreadStorageData::finish();
    miniqt::deletePendingSingleShots(data);
    data.destroyEventDispatcher();

    lock.lock();
    if (data.thread) // a QThread that lives in itself may have just been deleted
        d->state = State::Finished;
    ++data.lingeringThreads;
    data.threadDone.notify_all();
}
//! [thread-main]

QThread::QThread(QObject *parent) : QThread(*new QThreadPrivate(dataForNewThread()), parent) {}

QThread::QThread(QThreadPrivate &dd, QObject *parent) : QObject(dd, parent) {
    dd.data->thread = this;
}

QThread::~QThread() {
    Q_D(QThread);
    if (isRunning())
        qFatal("QThread: Destroyed while thread is still running");
    if (!d->data->isCurrent())
        wait();
    const std::lock_guard lock(d->data->postEventList.mutex);
    d->data->thread = nullptr;
}

//! [thread-start]
void QThread::start(Priority priority) noexcept {
    Q_D(QThread);
    if (isFinished() && !d->data->isCurrent())
        wait(); // the last run may still be finishing
    std::unique_lock lock(d->data->postEventList.mutex);
    if (d->isActive())
        return;
    d->state = QThreadPrivate::State::Running;
    d->priority = priority;
    d->exitCode.reset();
    d->data->quitNow = false;
    d->data->hasEventLoop = true;
    d->data->ref(); // for the new thread

    if (const std::error_code error = launchThread(this)) {
        d->state = QThreadPrivate::State::NotStarted;
        d->data->hasEventLoop = false;
        d->data->deref();
        lock.unlock();
        qWarning("QThread::start: Thread creation error (%s)", error.message().c_str());
    }
}
//! [thread-start]

void QThread::run() {
    exec();
}

int QThread::exec() {
    Q_D(QThread);
    std::unique_lock lock(d->data->postEventList.mutex);
    d->data->quitNow = false;
    int code = 0;
    if (!d->exitCode) {
        // An exit() that comes before the loop is up sets quitNow, so it is not missed.
        lock.unlock();
        code = QEventLoop().exec();
        lock.lock();
    }
    return std::exchange(d->exitCode, std::nullopt).value_or(code);
}

void QThread::exit(int code) {
    Q_D(QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    d->exitCode = code;
    d->data->exitAllLoops(code);
}

bool QThread::wait(unsigned long milliseconds) {
    Q_D(QThread);
    if (d->data->isCurrent()) {
        qWarning("QThread::wait: Thread tried to wait on itself");
        return false;
    }
    // Anything longer could overflow the clock, and is as good as for ever.
    constexpr unsigned long LongestTimeout = INT_MAX;
    const Clock::time_point deadline =
        Clock::now() + std::chrono::milliseconds(std::min(milliseconds, LongestTimeout));
    const auto hasEnded = [d] { return !d->isActive(); };
    QThreadData &data = *d->data;
    const miniqt::trace::Span span(&miniqt::EventObserver::awaitingThread, &data);
    std::unique_lock lock(data.postEventList.mutex);
    if (milliseconds > LongestTimeout)
        data.threadDone.wait(lock, hasEnded);
    else if (!data.threadDone.wait_until(lock, deadline, hasEnded))
        return false;

    // The thread may still be destroying its thread-local objects. Qt does not wait for those. It
    // is kind to, but only briefly, since one of them may need a lock that the caller holds.
    constexpr std::chrono::seconds LongestLinger(1);
    data.threadDone.wait_until(lock, std::min(deadline, Clock::now() + LongestLinger),
                               [&data] { return data.lingeringThreads == 0; });
    return true;
}

bool QThread::wait(QDeadlineTimer deadline) {
    const qint64 left = deadline.remainingTime();
    return wait(left < 0 || left > INT_MAX ? ULONG_MAX : static_cast<unsigned long>(left));
}

bool QThread::isRunning() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    return d->state == QThreadPrivate::State::Running;
}

bool QThread::isFinished() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    return d->state >= QThreadPrivate::State::Finishing;
}

void QThread::requestInterruption() {
    Q_D(QThread);
    if (qApp && qApp->thread() == this) {
        qWarning("QThread::requestInterruption has no effect on the main thread");
        return;
    }
    const std::lock_guard lock(d->data->postEventList.mutex);
    d->isInterruptionRequested = d->state == QThreadPrivate::State::Running;
}

bool QThread::isInterruptionRequested() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    return d->isInterruptionRequested;
}

void QThread::terminate() {
    if (!isRunning())
        return;
    qWarning("QThread::terminate: MiniQt cannot kill a thread, and calls requestInterruption() and "
             "quit() instead");
    requestInterruption();
    quit();
}

QThread::Priority QThread::priority() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    return d->state == QThreadPrivate::State::Running ? d->priority : InheritPriority;
}

void QThread::setPriority(Priority priority) {
    Q_D(QThread);
    if (priority == InheritPriority) {
        qWarning("QThread::setPriority: Argument cannot be InheritPriority");
    } else if (!isRunning()) {
        qWarning("QThread::setPriority: Cannot set priority, thread is not running");
    } else {
        const std::lock_guard lock(d->data->postEventList.mutex);
        d->priority = priority;
    }
}

uint QThread::stackSize() const {
    return d_func()->stackSize;
}

void QThread::setStackSize(uint bytes) {
    d_func()->stackSize = bytes;
}

int QThread::loopLevel() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->postEventList.mutex);
    return static_cast<int>(d->data->eventLoops.size());
}

QAbstractEventDispatcher *QThread::eventDispatcher() const {
    return d_func()->data->eventDispatcher;
}

QAbstractEventDispatcher *QAbstractEventDispatcher::instance(QThread *thread) {
    return (thread ? QThreadPrivate::dataOf(thread) : QThreadData::current())->eventDispatcher;
}

bool QThread::event(QEvent *event) {
    if (event->type() != QEvent::Quit)
        return QObject::event(event);
    quit();
    return true;
}

QThread *QThread::currentThread() {
    return QThreadData::current()->thread;
}

Qt::HANDLE QThread::currentThreadId() {
    return QThreadData::current();
}

void QThread::yieldCurrentThread() {
    std::this_thread::yield();
}

int QThread::idealThreadCount() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void QThread::sleep(unsigned long seconds) {
    std::this_thread::sleep_for(std::chrono::seconds(seconds));
}

void QThread::msleep(unsigned long milliseconds) {
    std::this_thread::sleep_for(std::chrono::milliseconds(milliseconds));
}

void QThread::usleep(unsigned long microseconds) {
    std::this_thread::sleep_for(std::chrono::microseconds(microseconds));
}
