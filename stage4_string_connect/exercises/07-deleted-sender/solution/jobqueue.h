#pragma once

#include <QObject>

#include <deque>
#include <memory>

class Job : public QObject {
    Q_OBJECT

public:
    void run() { emit finished(objectName()); }

signals:
    void finished(const QString &name);
};

/// Owns jobs, and runs them in the order in which they were added.
class JobQueue : public QObject {
    Q_OBJECT

public:
    /// Returns a new job, which the queue will run and then delete.
    Job *add(const QString &name);
    void runAll();
    int finishedCount() const { return m_finishedCount; }

private slots:
    void onFinished();

private:
    std::deque<std::unique_ptr<Job>> m_jobs;
    int m_finishedCount = 0;
};
