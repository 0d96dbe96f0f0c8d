// Tasks are run and deleted without the pool's mutex, since they may use the pool.

#include "threads/qthreadpool_p.h"

static std::atomic<QThreadPool *> globalThreadPool{nullptr};

QThreadPoolThread::QThreadPoolThread(QThreadPoolPrivate &pool) : m_pool(pool) {
    setObjectName("Thread (pooled)");
    setStackSize(pool.stackSize);
}

void QThreadPoolThread::run() {
    QMutexLocker lock(&m_pool.mutex);
    while (state == State::Busy) {
        const QThreadPoolTask current = task;
        lock.unlock();
        current.runnable->run();
        if (QThreadPoolPrivate::giveUp(current))
            delete current.runnable;
        lock.relock();
        idle();
    }
}

// Returns as Busy or as Expired.
void QThreadPoolThread::idle() {
    state = State::Idle;
    m_pool.startQueuedTasks(); // which may well choose this thread
    if (m_pool.isDone())
        m_pool.done.wakeAll();
    if (state == State::Idle)
        stateChanged.wait(&m_pool.mutex, miniqt::deadlineIn(m_pool.expiryTimeout));
    if (state == State::Idle)
        state = State::Expired;
}

void QThreadPoolPrivate::waitForGlobalInstance() {
    if (QThreadPool *pool = globalThreadPool)
        pool->waitForDone();
}

QThreadPoolTask QThreadPoolPrivate::take(QRunnable *runnable, int priority) {
    if (runnable->autoDelete())
        runnable->m_pendingRuns.ref();
    return {runnable, runnable->autoDelete(), priority};
}

bool QThreadPoolPrivate::giveUp(const QThreadPoolTask &task) {
    return task.isOwned && !task.runnable->m_pendingRuns.deref();
}

int QThreadPoolPrivate::busyThreadCount() const {
    int count = 0;
    for (const QThreadPoolThread *thread : threads)
        count += thread->state == QThreadPoolThread::State::Busy;
    return count;
}

bool QThreadPoolPrivate::hasRoom() const {
    const int busy = busyThreadCount();
    return busy == 0 || busy + reservedThreads < maxThreadCount;
}

QThreadPoolThread *QThreadPoolPrivate::findThread(QThreadPoolThread::State state) const {
    for (QThreadPoolThread *thread : threads) {
        if (thread->state == state)
            return thread;
    }
    return nullptr;
}

void QThreadPoolPrivate::enqueue(const QThreadPoolTask &task) {
    auto place = queue.end();
    while (place != queue.begin() && std::prev(place)->priority < task.priority)
        --place;
    queue.insert(place, task);
}

void QThreadPoolPrivate::assign(const QThreadPoolTask &task) {
    using State = QThreadPoolThread::State;
    QThreadPoolThread *thread = findThread(State::Idle);
    if (thread) {
        thread->stateChanged.wakeOne();
    } else {
        thread = findThread(State::Expired);
        if (!thread)
            thread = threads.emplace_back(new QThreadPoolThread(*this));
        thread->wait(); // one that has just expired is still on its way out
        thread->start();
    }
    thread->task = task;
    thread->state = State::Busy;
}

void QThreadPoolPrivate::startQueuedTasks() {
    for (; !queue.empty() && hasRoom(); queue.pop_front())
        assign(queue.front());
}

QThreadPool::QThreadPool(QObject *parent) : QObject(*new QThreadPoolPrivate, parent) {}

QThreadPool::~QThreadPool() {
    waitForDone();
    if (globalThreadPool == this)
        globalThreadPool = nullptr;
}

QThreadPool *QThreadPool::globalInstance() {
    static QThreadPool pool;
    globalThreadPool = &pool;
    return &pool;
}

void QThreadPool::start(QRunnable *runnable, int priority) {
    Q_D(QThreadPool);
    if (!runnable)
        return;
    const QMutexLocker lock(&d->mutex);
    d->enqueue(QThreadPoolPrivate::take(runnable, priority));
    d->startQueuedTasks();
}

bool QThreadPool::tryStart(QRunnable *runnable) {
    Q_D(QThreadPool);
    const QMutexLocker lock(&d->mutex);
    if (!runnable || !d->hasRoom())
        return false;
    d->assign(QThreadPoolPrivate::take(runnable, 0));
    return true;
}

bool QThreadPool::tryTake(QRunnable *runnable) {
    Q_D(QThreadPool);
    const QMutexLocker lock(&d->mutex);
    for (auto task = d->queue.begin(); task != d->queue.end(); ++task) {
        if (task->runnable == runnable) {
            QThreadPoolPrivate::giveUp(*task);
            d->queue.erase(task);
            return true;
        }
    }
    return false;
}

void QThreadPool::clear() {
    Q_D(QThreadPool);
    QMutexLocker lock(&d->mutex);
    const std::list<QThreadPoolTask> dropped = std::exchange(d->queue, {});
    lock.unlock();
    for (const QThreadPoolTask &task : dropped) {
        if (QThreadPoolPrivate::giveUp(task))
            delete task.runnable;
    }
}

bool QThreadPool::waitForDone(int msecs) {
    Q_D(QThreadPool);
    const QDeadlineTimer deadline = miniqt::deadlineIn(msecs);
    QMutexLocker lock(&d->mutex);
    while (!d->isDone()) {
        if (deadline.hasExpired())
            return false;
        d->done.wait(&d->mutex, deadline);
    }
    const std::vector<QThreadPoolThread *> threads = std::exchange(d->threads, {});
    for (QThreadPoolThread *thread : threads) {
        thread->state = QThreadPoolThread::State::Expired;
        thread->stateChanged.wakeOne();
    }
    lock.unlock();
    for (QThreadPoolThread *thread : threads) {
        thread->wait();
        delete thread;
    }
    return true;
}

int QThreadPool::activeThreadCount() const {
    Q_D(const QThreadPool);
    const QMutexLocker lock(&d->mutex);
    return d->busyThreadCount() + d->reservedThreads;
}

int QThreadPool::maxThreadCount() const {
    const QMutexLocker lock(&d_func()->mutex);
    return d_func()->maxThreadCount;
}

void QThreadPool::setMaxThreadCount(int count) {
    Q_D(QThreadPool);
    const QMutexLocker lock(&d->mutex);
    d->maxThreadCount = count;
    d->startQueuedTasks();
}

void QThreadPool::reserveThread() {
    const QMutexLocker lock(&d_func()->mutex);
    ++d_func()->reservedThreads;
}

void QThreadPool::releaseThread() {
    Q_D(QThreadPool);
    const QMutexLocker lock(&d->mutex);
    --d->reservedThreads;
    d->startQueuedTasks();
}

int QThreadPool::expiryTimeout() const {
    const QMutexLocker lock(&d_func()->mutex);
    return d_func()->expiryTimeout;
}

void QThreadPool::setExpiryTimeout(int msecs) {
    const QMutexLocker lock(&d_func()->mutex);
    d_func()->expiryTimeout = msecs;
}

uint QThreadPool::stackSize() const {
    const QMutexLocker lock(&d_func()->mutex);
    return d_func()->stackSize;
}

void QThreadPool::setStackSize(uint bytes) {
    const QMutexLocker lock(&d_func()->mutex);
    d_func()->stackSize = bytes;
}

bool QThreadPool::contains(const QThread *thread) const {
    const QMutexLocker lock(&d_func()->mutex);
    for (const QThread *own : d_func()->threads) {
        if (own == thread)
            return true;
    }
    return false;
}
