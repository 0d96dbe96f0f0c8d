// QTimer::singleShot(): a timer that nobody holds, and that therefore deletes itself.

#include "timers/singleshot_p.h"

#include "events/qabstracteventdispatcher.h"
#include "events/qcoreapplication.h"
#include "ground/threaddata_p.h"
#include "object/qobject_p.h"
#include "threads/qthread.h"
#include "timers/qtimer.h"

#include <cstring>

// Until it fires, only its thread's list of timers knows of it.
class QSingleShotTimer : public QTimer {
    Q_OBJECT

public:
    // Starts the timer here and hands it to `thread`, or else deletes it.
    void fireOnceIn(QThread *thread, Interval delay) {
        setSingleShot(true);
        start(delay.milliseconds);
        if (timerId() == 0 || !thread)
            delete this;
        else
            moveToThread(thread);
    }

protected:
    void timerEvent(QTimerEvent *event) override {
        const std::unique_ptr<QObject> self(this); // even if the slot throws
        QTimer::timerEvent(event);
    }
};

namespace {

// A slot object and its receiver, as a functor.
struct BoundSlot {
    struct Release {
        void operator()(QtPrivate::QSlotObjectBase *slot) const { slot->destroyIfLastRef(); }
    };

    void operator()() const {
        void *noArguments[] = {nullptr};
        slot->call(receiver, noArguments);
    }

    std::unique_ptr<QtPrivate::QSlotObjectBase, Release> slot;
    QObject *receiver;
};

// Returns an object that lives in this thread and drops its events when the thread ends, if any.
QObject *residentOfCurrentThread() {
    const QThreadData &data = *QThreadData::current();
    if (QAbstractEventDispatcher *dispatcher = data.eventDispatcher)
        return dispatcher;
    QThread *thread = data.thread;
    return thread && thread->thread() == thread ? thread : nullptr;
}

void postByName(const QObject *receiver, const char *member) {
    const char *parenthesis = std::strchr(member, '(');
    if (!parenthesis || member[0] < '0' || member[0] > '2') {
        qWarning("QTimer::singleShot: Invalid slot specification");
        return;
    }
    const std::string name(member + 1, parenthesis);
    QMetaObject::invokeMethod(const_cast<QObject *>(receiver), name.c_str(), Qt::QueuedConnection);
}

} // namespace

void QTimer::singleShot(Interval delay, const QObject *receiver, const char *member) {
    if (delay.milliseconds < 0) {
        qWarning("QTimer::singleShot: Timers cannot have negative timeouts");
        return;
    }
    if (!receiver || !member)
        return;
    if (delay.milliseconds == 0) {
        postByName(receiver, member);
        return;
    }
    auto *timer = new QSingleShotTimer;
    connect(timer, SIGNAL(timeout()), receiver, member);
    timer->fireOnceIn(QThread::currentThread(), delay);
}

//! [single-shot]
void QTimer::singleShotImpl(Interval delay, const QObject *context,
                            QtPrivate::QSlotObjectBase *slotObject) {
    BoundSlot call{{slotObject, {}}, const_cast<QObject *>(context)};
    if (delay.milliseconds == 0) {
        if (QObject *receiver = context ? call.receiver : residentOfCurrentThread())
            QMetaObject::invokeMethod(receiver, std::move(call), Qt::QueuedConnection);
        return;
    }
    auto *timer = new QSingleShotTimer;
    const QObject *receiver = context ? context : timer;
    connect(timer, &QTimer::timeout, receiver, std::move(call));
    timer->fireOnceIn(receiver->thread(), delay);
}
//! [single-shot]

void miniqt::deletePendingSingleShots(QThreadData &thread) {
    thread.hasEventLoop = false; // so that a functor's destructor cannot start another
    std::unique_lock lock(thread.postEventList.mutex);
    const std::vector<QObject *> objects = thread.timers.objects();
    lock.unlock();

    // All are picked out before any is deleted, since that destructor may also delete the others.
    std::vector<std::unique_ptr<QSingleShotTimer>> pending;
    for (QObject *object : objects) {
        if (auto *timer = qobject_cast<QSingleShotTimer *>(object))
            pending.emplace_back(timer);
    }
    if (QThread *self = thread.thread; self && self->thread() == self)
        QCoreApplication::removePostedEvents(self, QEvent::MetaCall);
}

#include "singleshot.moc"
