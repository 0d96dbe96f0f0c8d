#include "jobqueue.h"

Job *JobQueue::add(const QString &name) {
    Job *job = m_jobs.emplace_back(std::make_unique<Job>()).get();
    job->setObjectName(name);
    connect(job, SIGNAL(finished(QString)), this, SLOT(onFinished()));
    return job;
}

void JobQueue::runAll() {
    while (!m_jobs.empty()) {
        m_jobs.front()->run();
        m_jobs.pop_front(); // Only now is the emit over, and the job's own code off the stack.
    }
}

void JobQueue::onFinished() {
    ++m_finishedCount;
}
