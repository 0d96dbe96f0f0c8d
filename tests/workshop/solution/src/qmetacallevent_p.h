#pragma once

#include "connection_p.h"
#include "qsemaphore.h"
#include "qthreaddata_p.h"

/// A call of a slot, waiting in a queue.
struct QMetaCallEvent : QEvent {
    using Slot = QObjectPrivate::Slot;

    QMetaCallEvent(Slot s, QObject *from) : QEvent(MetaCall), slot(std::move(s)), sender(from) {}
    ~QMetaCallEvent() override;

    /// Decides what AutoConnection means for a call that this thread makes now.
    static Qt::ConnectionType chooseType(Qt::ConnectionType type, const QObject *receiver);

    /// Copies the arguments, whose types are those of `like`. Warns and gives null if it cannot.
    static std::unique_ptr<QMetaCallEvent> create(const Slot &slot, QObject *sender,
                                                  QMetaMethod like, void **argv);

    /// Copies nothing. The caller must wait for `done`, which is released when the event is gone.
    static void postBlocking(const Slot &slot, QObject *sender, QObject *receiver, void **argv,
                             QSemaphore *done);

    void placeMetaCall(QObject *receiver);

    Slot slot;
    QObject *sender;
    void **args = nullptr;
    std::vector<QVariant> copies;
    std::vector<void *> addresses = {nullptr};
    QSemaphore *semaphore = nullptr;
};
