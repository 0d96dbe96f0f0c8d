// QTimer::singleShot(): a timer that nobody holds, and that therefore deletes itself.

#include "connect/connectionlists_p.h"
#include "connect/memberstring_p.h"
#include "connect/signalindex_p.h"
#include "events/qcoreapplication.h"
#include "queued/qmetacallevent_p.h"
#include "threads/qthread.h"
#include "timers/qtimer.h"

#include <cstring>

using namespace miniqt;

namespace {

bool checkDelay(QTimer::Interval delay) {
    if (delay.milliseconds < 0)
        qWarning("QTimer::singleShot: Timers cannot have negative timeouts");
    return delay.milliseconds >= 0;
}

// Returns a timer that is deleted when the event loop of `thread` ends, if nothing does so sooner.
// The connections are automatic, so `thread` cannot delete a timer that is still being set up here.
QTimer *newTimerFor(const QThread *thread) {
    auto *timer = new QTimer;
    const auto deleteTimer = [timer] { delete timer; };
    if (qApp && qApp->thread() == thread)
        QObject::connect(qApp, &QObject::destroyed, timer, deleteTimer);
    else if (thread)
        QObject::connect(thread, &QThread::finished, timer, deleteTimer);
    return timer;
}

// The user's slot is connected already, so it runs before the deletion.
void fireOnceIn(QThread *thread, QTimer *timer, QTimer::Interval delay) {
    QObject::connect(timer, &QTimer::timeout, [timer] { delete timer; });
    timer->setSingleShot(true);
    timer->start(delay.milliseconds);
    if (timer->timerId() == 0 || !thread)
        delete timer;
    else
        timer->moveToThread(thread);
}

void postOnce(const QObject *context, Slot slot) {
    if (context) {
        QCoreApplication::postEvent(const_cast<QObject *>(context),
                                    new QMetaCallEvent(std::move(slot)));
        return;
    }
    QTimer *standIn = newTimerFor(QThread::currentThread());
    postOnce(standIn, std::move(slot));
    QMetaObject::invokeMethod(
        standIn, [standIn] { delete standIn; }, Qt::QueuedConnection);
}

void postByName(const QObject *receiver, const char *member) {
    const char *parenthesis = std::strchr(member, '(');
    if (!parenthesis || member[0] < '0' || member[0] > '2') {
        qWarning("QTimer::singleShot: Invalid slot specification");
        return;
    }
    const std::string name(signatureOf(member), parenthesis);
    QMetaObject::invokeMethod(const_cast<QObject *>(receiver), name.c_str(), Qt::QueuedConnection);
}

} // namespace

void QTimer::singleShot(Interval delay, const QObject *receiver, const char *member) {
    if (!checkDelay(delay) || !receiver || !member)
        return;
    if (delay.milliseconds == 0) {
        postByName(receiver, member);
        return;
    }
    QTimer *timer = newTimerFor(QThread::currentThread());
    connect(timer, SIGNAL(timeout()), receiver, member);
    fireOnceIn(QThread::currentThread(), timer, delay);
}

//! [single-shot]
void QTimer::singleShotImpl(Interval delay, const QObject *context,
                            QtPrivate::QSlotObjectBase *slotObject) {
    Slot slot(slotObject);
    if (!checkDelay(delay))
        return;
    if (delay.milliseconds == 0) {
        postOnce(context, std::move(slot));
        return;
    }
    QThread *thread = context ? context->thread() : QThread::currentThread();
    QTimer *timer = newTimerFor(thread);
    addConnection(timer, signalIndexOf(QMetaMethod::fromSignal(&QTimer::timeout)),
                  context ? context : timer, std::move(slot), {}, Qt::AutoConnection);
    fireOnceIn(thread, timer, delay);
}
//! [single-shot]
