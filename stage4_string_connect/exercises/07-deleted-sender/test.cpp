#include "jobqueue.h"
#include "support/journal.h"

#include <gtest/gtest.h>

class Listener : public QObject {
    Q_OBJECT

public slots:
    void onFinished(const QString &name) { record(name.toStdString() + ".finished"); }
    void onDestroyed(QObject *job) { record(job->objectName().toStdString() + ".deleted"); }
};

namespace {

TEST(VanishingJob, AListenerHearsThatItFinished) {
    const Listener listener;
    JobQueue queue;
    const Job *job = queue.add("wash");
    QObject::connect(job, SIGNAL(finished(QString)), &listener, SLOT(onFinished(QString)));
    queue.runAll();
    EXPECT_EQ(queue.finishedCount(), 1);
    EXPECT_EQ(takeJournal(), "wash.finished");
}

TEST(VanishingJob, IsDeletedAfterItsEmitAndBeforeTheNextJobRuns) {
    const Listener listener;
    JobQueue queue;
    for (const Job *job : {queue.add("wash"), queue.add("dry")}) {
        QObject::connect(job, SIGNAL(finished(QString)), &listener, SLOT(onFinished(QString)));
        QObject::connect(job, SIGNAL(destroyed(QObject *)), &listener,
                                     SLOT(onDestroyed(QObject *)));
    }
    queue.runAll();
    EXPECT_EQ(queue.finishedCount(), 2);
    EXPECT_EQ(takeJournal(), "wash.finished wash.deleted dry.finished dry.deleted");
}

} // namespace

#include "test.moc"
