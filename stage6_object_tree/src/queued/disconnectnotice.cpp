#include "queued/disconnectnotice_p.h"

#include "connect/signalindex_p.h"
#include "events/postevent_p.h"
#include "ground/objectlock_p.h"
#include "object/extradata_p.h"
#include "object/qobject_p.h"
#include "queued/qmetacallevent_p.h"

namespace miniqt {
namespace {

// Owns the counts, so that if it is dropped, the next death finds none and posts a new event.
class DisconnectNotice : public QAbstractMetaCallEvent {
public:
    explicit DisconnectNotice(std::shared_ptr<DisconnectCounts> counts)
        : QAbstractMetaCallEvent({}, nullptr), m_counts(std::move(counts)) {}

    void placeMetaCall(QObject *sender) override {
        stopCounting(sender);
        const QPointer<QObject> survivor(sender);
        for (auto [signalIndex, count] : *m_counts) {
            for (; count > 0 && survivor; --count)
                QObjectPrivate::disconnectNotify(sender,
                                                 signalAt(sender->metaObject(), signalIndex));
        }
    }

private:
    static void stopCounting(QObject *sender) {
        const std::lock_guard lock(signalSlotLock(sender));
        QObjectPrivate::get(sender)->extra()->untoldDisconnects.reset();
    }

    std::shared_ptr<DisconnectCounts> m_counts;
};

} // namespace

void postDisconnectNotify(QObject *sender, int signalIndex) {
    auto &untold = QObjectPrivate::get(sender)->ensureExtra().untoldDisconnects;
    std::shared_ptr<DisconnectCounts> counts = untold.lock();
    if (!counts) {
        untold = counts = std::make_shared<DisconnectCounts>();
        std::unique_ptr<QEvent> notice = std::make_unique<DisconnectNotice>(counts);
        postLocked(sender, notice);
    }
    ++(*counts)[signalIndex];
}

} // namespace miniqt
