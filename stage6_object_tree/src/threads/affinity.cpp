// The thread that an object lives in, and how a tree of objects changes it.

#include "connect/currentsender_p.h"
#include "events/qcoreapplication.h"
#include "ground/objectlock_p.h"
#include "inspect/eventobserver_p.h"
#include "object/extradata_p.h"
#include "threads/qthread_p.h"
#include "tree/treewalk_p.h"

using namespace miniqt;

namespace {

const char *threadClassName(const QThread *thread) {
    return thread ? thread->metaObject()->className() : "QThread";
}

//! [move-refusals]
bool canMove(const QObject *object, const QThread *target) {
    const QObjectPrivate *d = QObjectPrivate::get(object);
    if (d->parent) {
        qWarning("QObject::moveToThread: Cannot move objects with a parent");
        return false;
    }
    if (d->isWidget) {
        qWarning("QObject::moveToThread: Widgets cannot be moved to a new thread");
        return false;
    }
    // An object can be pushed, by the one thread that is sure not to be using it just now. It can
    // be pulled only if it has no thread.
    const QThread *current = QThread::currentThread();
    if (object->thread() == current || (!object->thread() && target == current))
        return true;
    qWarning("QObject::moveToThread: Current thread (%p) is not the object's thread (%p).\n"
             "Cannot move to target thread (%p)\n",
             static_cast<const void *>(current), static_cast<const void *>(object->thread()),
             static_cast<const void *>(target));
    return false;
}
//! [move-refusals]

// A handler may change its own children, so they are looked up only after it has run.
void announceThreadChange(QObject *root) {
    for (std::vector<QObject *> pending{root}; !pending.empty();) {
        QObject *object = pending.back();
        pending.pop_back();
        QEvent event(QEvent::ThreadChange);
        QCoreApplication::sendEvent(object, &event);
        const QObjectList &children = childrenOf(object);
        pending.insert(pending.end(), children.rbegin(), children.rend());
    }
}

void moveBelongings(QObject *object, QThreadData &from, QThreadData &to) {
    QObjectPrivate *d = QObjectPrivate::get(object);
    trace::tell(&EventObserver::moving, object, &to);
    from.handOver(object, to);
    to.ref();
    d->threadData = &to;
}

//! [move-tree]
// Under all the locks at once, so that no other thread sees the tree half moved.
void moveTree(const std::vector<QObject *> &objects, QThreadData &from, QThreadData &to) {
    const auto objectLocks = lockObjects(objects);
    const std::scoped_lock threadLocks(from.postEventList.mutex, to.postEventList.mutex);
    std::vector<Connection *> incoming;
    for (QObject *object : objects) {
        if (ConnectionData *data = ConnectionData::of(object)) {
            Sender::receiverDeleted(*data);
            for (Connection *c = data->senders; c; c = c->next)
                incoming.push_back(c);
        }
        moveBelongings(object, from, to);
    }
    // Last, because emits take no lock: from here on the target thread calls the slots directly.
    for (Connection *c : incoming)
        c->receiverThreadData.store(&to, std::memory_order_release);
    to.announceNewEvents();
}
//! [move-tree]

} // namespace

QThreadData *miniqt::threadForNewChild(const QObject *parent) {
    return parent && !parent->thread() ? QObjectPrivate::get(parent)->threadData.load()
                                       : QThreadData::current();
}

bool miniqt::checkParentThread(const QObject *parent, const QThreadData *childThread) {
    if (QObjectPrivate::get(parent)->threadData == childThread)
        return true;
    qWarning("QObject: Cannot create children for a parent that is in a different thread.\n"
             "(Parent is %s(%p), parent's thread is %s(%p), current thread is %s(%p)",
             parent->metaObject()->className(), static_cast<const void *>(parent),
             threadClassName(parent->thread()), static_cast<const void *>(parent->thread()),
             threadClassName(childThread->thread), static_cast<const void *>(childThread->thread));
    return false;
}

QThread *QObject::thread() const {
    return d_func()->threadData.load()->thread;
}

//! [move-to-thread]
void QObject::moveToThread(QThread *target) {
    if (thread() == target || !canMove(this, target))
        return;
    announceThreadChange(this);

    QThreadData &from = *d_func()->threadData;
    QThreadData &to = target ? *QThreadPrivate::dataOf(target) : *new QThreadData;
    const std::vector<QObject *> objects = subtreeOf(this);
    if (&from == &to) // a handler has moved the tree already
        return;
    moveTree(objects, from, to);

    // The objects now belong to the other thread, which may have deleted them.
    for (std::size_t count = objects.size(); count > 0; --count)
        from.deref();
    if (!target)
        to.deref();
}
//! [move-to-thread]
