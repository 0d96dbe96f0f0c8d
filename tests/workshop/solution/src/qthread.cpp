// The life of a thread.
#include "qthread.h"

#include "qeventloop.h"
#include "qthreaddata_p.h"

static thread_local QThreadData *currentThreadData = nullptr;

std::shared_ptr<QThreadData> QThreadData::current() {
    // A thread that no QThread started, such as the main one, is adopted. Its QThread is never
    // deleted, since the destructor of a static object may still ask for it.
    if (!currentThreadData) {
        const auto data = std::make_shared<QThreadData>();
        currentThreadData = data.get();
        data->thread = new QThread;
        data->thread.load()->m_data = data;
    }
    return currentThreadData->shared_from_this();
}

QThread::QThread(QObject *parent) : QObject(parent), m_data(std::make_shared<QThreadData>()) {
    m_data->thread = this;
}

QThread::~QThread() {
    if (m_isRunning)
        qFatal("QThread: Destroyed while thread is still running");
    wait(); // It may still be emitting finished().
    m_data->thread = nullptr;
}

QThread *QThread::currentThread() {
    return QThreadData::current()->thread;
}

void QThread::start() {
    if (m_isRunning)
        return;
    wait();
    m_data->quitNow = false;
    m_isRunning = true;
    m_handle = std::thread([this] {
        currentThreadData = m_data.get();
        emit started();
        run();
        m_isRunning = false;
        emit finished();
        m_data->sendDeferredDeletes();
    });
}

int QThread::exec() {
    return QEventLoop().exec();
}

void QThread::quit() {
    m_data->exit(0);
}

bool QThread::wait() {
    if (m_handle.joinable())
        m_handle.join();
    return true;
}
