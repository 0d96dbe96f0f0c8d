// The members that extras/qobject_rest.inc declares.
#include "ground/threaddata_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"

const QMetaObject &QObject::staticQtMetaObject = Qt::staticMetaObject;

uint QObject::registerUserData() {
    static std::atomic<uint> nextId{0};
    return nextId++;
}

void QObject::setUserData(uint id, QObjectUserData *data) {
    Q_D(QObject);
    std::unique_ptr<QObjectUserData> &kept = d->ensureExtra().userData[id];
    [[maybe_unused]] QObjectUserData *callers = kept.release();
    kept.reset(data);
}

QObjectUserData *QObject::userData(uint id) const {
    Q_D(const QObject);
    if (!d->extra())
        return nullptr;
    const auto found = d->extra()->userData.find(id);
    return found == d->extra()->userData.end() ? nullptr : found->second.get();
}

void QObject::_q_reregisterTimers(void *list) {
    Q_D(QObject);
    const std::unique_ptr<std::vector<QTimerInfo>> timers(
        static_cast<std::vector<QTimerInfo> *>(list));
    if (!timers)
        return;
    QThreadData &thread = *d->threadData;
    miniqt::ExtraData &extra = d->ensureExtra();
    const std::lock_guard lock(thread.postEventList.mutex);
    for (const QTimerInfo &timer : *timers) {
        extra.runningTimers.insert(timer.id);
        thread.timers.unregisterTimer(timer.id);
        thread.timers.registerTimer(timer.id, timer.interval, this);
    }
}
