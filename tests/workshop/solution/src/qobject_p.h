// The hidden half of every object. It may grow without a change to sizeof(QObject).
#pragma once

#include "qobject.h"
#include "qpointer.h"

#include <map>

struct QThreadData;

class QObjectPrivate : public QObjectData {
    Q_DECLARE_PUBLIC(QObject)

public:
    struct Connection;
    struct ConnectionData;
    struct Slot;

    static QObjectPrivate *get(const QObject *o) { return const_cast<QObject *>(o)->d_func(); }

    /// Where both forms of connect() end.
    static QMetaObject::Connection connect(const QObject *sender, QMetaMethod signal,
                                           const QObject *receiver, Slot slot, int type);
    /// An invalid signal, a null receiver and an empty slot each match any.
    bool disconnect(QMetaMethod signal, const QObject *receiver, const Slot &slot);
    void disconnectBothEnds();
    std::shared_ptr<ConnectionData> ensureConnectionData();
    void setThreadData_helper(const std::shared_ptr<QThreadData> &target);

    QString objectName;
    std::map<QByteArray, QVariant> dynamicProperties;
    /// Made on first use. Shared with each running emit, which may outlive the object.
    std::shared_ptr<ConnectionData> connections;
    std::shared_ptr<ExternalRefCountData> sharedRefcount;
    QList<QPointer<QObject>> eventFilters;
    std::shared_ptr<QThreadData> threadData;
};
