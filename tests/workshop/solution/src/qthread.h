#pragma once

#include "qobject.h"

#include <atomic>
#include <thread>

struct QThreadData;

/// Controls one thread. The QThread itself lives in the thread that made it.
class QThread : public QObject {
    Q_OBJECT

public:
    explicit QThread(QObject *parent = nullptr);
    ~QThread() override;

    static QThread *currentThread();
    bool isRunning() const { return m_isRunning; }
    /// Returns once the thread has ended. Only the thread that started it may wait.
    bool wait();

public slots:
    void start();
    /// Ends the thread's event loop, even one that has yet to begin.
    void quit();

signals:
    // Both are emitted by the new thread.
    void started();
    void finished();

protected:
    virtual void run() { exec(); }
    int exec();

private:
    friend class QObject;
    friend struct QThreadData;

    /// That of the thread which is controlled, and not of the one in which this object lives.
    std::shared_ptr<QThreadData> m_data;
    std::atomic<bool> m_isRunning = false;
    std::thread m_handle;
};
