#include "ground/threaddata_p.h"

#include <utility>

#if defined(__unix__) || defined(__APPLE__)
#define MINIQT_HAS_THREAD_KEYS
#include <pthread.h>
#endif

static std::atomic<int> threadCount{0};

QThreadData::QThreadData() : number(threadCount++) {}

// A thread-local QObject must still find its thread when it is destroyed. The destructor of a POSIX
// key runs after every thread_local's, and not at all at exit(), which suits static objects. C++
// alone can only come after the thread_locals that were begun later than ours.
void QThreadData::makeCurrent() {
    currentData = this;
#ifdef MINIQT_HAS_THREAD_KEYS
    static const pthread_key_t key = [] {
        pthread_key_t made{};
        if (pthread_key_create(&made, releaseAtThreadEnd) != 0)
            qFatal("QThread: Cannot create a key for the data of threads");
        return made;
    }();
    pthread_setspecific(key, this);
#else
    if (number > 0) { // the first thread keeps its data, for the sake of static objects
        static thread_local const std::unique_ptr<void, void (*)(void *)> end(this,
                                                                              releaseAtThreadEnd);
    }
#endif
}

void QThreadData::releaseAtThreadEnd(void *data) {
    auto *self = static_cast<QThreadData *>(data);
    currentData = self; // some systems have wiped the thread's variables by now
    if (self->m_isAdopted)
        self->finishAdoptedThread();
    {
        const std::lock_guard lock(self->postEventList.mutex);
        --self->lingeringThreads;
        self->threadDone.notify_all();
    }
    self->deref();
    currentData = nullptr;
}

void QThreadData::deref() {
    if (m_owners.fetch_sub(1, std::memory_order_acq_rel) > 1)
        return;
    if (m_isAdopted && thread)
        deleteAdoptedThread();
    delete this;
}

void QThreadData::announceNewEvents() {
    if (std::exchange(canWait, false))
        m_wakeUp.notify_one();
}

void QThreadData::interrupt() {
    m_isInterrupted = true;
    m_wakeUp.notify_one();
}

void QThreadData::exitAllLoops(int code) {
    quitNow = true;
    for (miniqt::RunningLoop *running : eventLoops)
        running->exit(code);
    if (!eventLoops.empty())
        interrupt();
}
