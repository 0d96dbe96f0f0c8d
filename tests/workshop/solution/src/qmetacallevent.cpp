#include "qmetacallevent_p.h"

QMetaCallEvent::~QMetaCallEvent() {
    // Here, so that a waiting caller also goes on if the event is dropped. The slot goes first, as
    // its destructor may use what is on that caller's stack.
    slot = {};
    if (semaphore)
        semaphore->release();
}

Qt::ConnectionType QMetaCallEvent::chooseType(Qt::ConnectionType type, const QObject *receiver) {
    if (type != Qt::AutoConnection)
        return type;
    return QThreadData::isCurrentFor(receiver) ? Qt::DirectConnection : Qt::QueuedConnection;
}

std::unique_ptr<QMetaCallEvent> QMetaCallEvent::create(const Slot &slot, QObject *sender,
                                                       QMetaMethod like, void **argv) {
    auto event = std::make_unique<QMetaCallEvent>(slot, sender);
    for (const QByteArray &type : like.isValid() ? like.parameterTypes() : QList<QByteArray>()) {
        const int id = type.endsWith('*') ? QMetaType::VoidStar : QMetaType::type(type);
        if (id == QMetaType::UnknownType) {
            qWarning("QObject::connect: Cannot queue arguments of type '%s'", type.data());
            return nullptr;
        }
        // A variant keeps its value on the heap, so the address lasts as the vector grows.
        event->addresses.push_back(event->copies.emplace_back(id, *++argv).data());
    }
    event->args = event->addresses.data();
    return event;
}

void QMetaCallEvent::postBlocking(const Slot &slot, QObject *sender, QObject *receiver, void **argv,
                                  QSemaphore *done) {
    if (QThreadData::isCurrentFor(receiver))
        qWarning("Qt: Dead lock detected while activating a BlockingQueuedConnection");
    auto *event = new QMetaCallEvent(slot, sender);
    event->args = argv;
    event->semaphore = done;
    QCoreApplication::postEvent(receiver, event);
}

void QMetaCallEvent::placeMetaCall(QObject *receiver) {
    const std::lock_guard lock(signalSlotLock);
    slot.callFrom(sender, receiver, args);
}
