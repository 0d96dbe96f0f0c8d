#include "threads/qthread_p.h"

#include "events/qcoreapplication.h"

using miniqt::ThreadData;

static ThreadData *dataForNewThread() {
    ThreadData::current(); // the calling thread takes its number first
    return new ThreadData;
}

void QThreadPrivate::adopt(ThreadData *data) {
    data->ref();
    auto *d = new QThreadPrivate(data);
    d->state = State::Running;
    new QThread(*d, nullptr); // it enters itself in the data
}

//! [thread-main]
void QThreadPrivate::threadMain(QThread *thread) {
    ThreadData &data = *dataOf(thread);
    std::unique_lock waitsForStartToReturn(data.mutex);
    waitsForStartToReturn.unlock();
    data.makeCurrent();
    emit thread->started(QThread::QPrivateSignal());
    thread->run();
    finish(thread);
}

void QThreadPrivate::finish(QThread *thread) {
    QThreadPrivate *d = thread->d_func();
    ThreadData &data = *d->data;
    std::unique_lock lock(data.mutex);
    d->state = State::Finishing;
    d->isInterruptionRequested = false;
    lock.unlock();

    emit thread->finished(QThread::QPrivateSignal());
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    data.endEventLoop();

    lock.lock();
    if (data.thread) { // a QThread that lives in itself may have just been deleted
        d->state = State::Finished;
        d->hasEnded.notify_all();
    }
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
    const std::lock_guard lock(d->data->mutex);
    if (d->handle.joinable())
        d->handle.detach(); // a thread cannot join itself
    d->data->thread = nullptr;
}

//! [thread-start]
void QThread::start() {
    Q_D(QThread);
    if (isFinished() && !d->data->isCurrent())
        wait(); // the last run may still be finishing
    const std::lock_guard lock(d->data->mutex);
    if (d->isActive())
        return;
    if (d->handle.joinable())
        d->handle.detach(); // a whole run, started by another thread, ended since the wait
    d->handle = std::thread(&QThreadPrivate::threadMain, this); // which begins by locking
    d->state = QThreadPrivate::State::Running;
    d->exitCode.reset();
    d->data->isQuitting = false;
    d->data->hasEventLoop = true;
    d->data->ref(); // for the new thread
}
//! [thread-start]

void QThread::run() {
    exec();
}

int QThread::exec() {
    Q_D(QThread);
    std::unique_lock lock(d->data->mutex);
    d->data->isQuitting = false;
    int code = 0;
    if (!d->exitCode) {
        // An exit() that comes before the loop is up sets isQuitting, so it is not missed.
        lock.unlock();
        code = QEventLoop().exec();
        lock.lock();
    }
    return std::exchange(d->exitCode, std::nullopt).value_or(code);
}

void QThread::exit(int code) {
    Q_D(QThread);
    const std::lock_guard lock(d->data->mutex);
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
    const auto hasEnded = [d] { return !d->isActive(); };
    std::unique_lock lock(d->data->mutex);
    if (milliseconds > LongestTimeout)
        d->hasEnded.wait(lock, hasEnded);
    else if (!d->hasEnded.wait_for(lock, std::chrono::milliseconds(milliseconds), hasEnded))
        return false;

    // The thread may still be destroying its thread-local objects, which is user code.
    std::thread ended = std::move(d->handle);
    lock.unlock();
    if (ended.joinable())
        ended.join();
    return true;
}

bool QThread::isRunning() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->mutex);
    return d->state == QThreadPrivate::State::Running;
}

bool QThread::isFinished() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->mutex);
    return d->state >= QThreadPrivate::State::Finishing;
}

void QThread::requestInterruption() {
    Q_D(QThread);
    if (qApp && qApp->thread() == this) {
        qWarning("QThread::requestInterruption has no effect on the main thread");
        return;
    }
    const std::lock_guard lock(d->data->mutex);
    d->isInterruptionRequested = d->state == QThreadPrivate::State::Running;
}

bool QThread::isInterruptionRequested() const {
    Q_D(const QThread);
    const std::lock_guard lock(d->data->mutex);
    return d->isInterruptionRequested;
}

QThread *QThread::currentThread() {
    return ThreadData::current()->thread;
}

Qt::HANDLE QThread::currentThreadId() {
    return ThreadData::current();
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
