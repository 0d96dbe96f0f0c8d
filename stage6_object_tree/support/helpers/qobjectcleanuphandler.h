/// @file
/// Owns objects without being their parent.
/// Include as: <QObjectCleanupHandler>
#pragma once

#include "object/qobject.h"

/// Deletes its objects when it is cleared or destroyed, and forgets any that dies before that.
class QObjectCleanupHandler : public QObject {
    Q_OBJECT

public:
    /// Makes a handler without objects.
    QObjectCleanupHandler() = default;
    /// Calls clear().
    ~QObjectCleanupHandler() override { clear(); }

    /// Takes ownership of @p object, which may be null, and returns it.
    QObject *add(QObject *object);
    /// Gives @p object back to the caller.
    void remove(QObject *object);
    /// Whether it has no objects.
    bool isEmpty() const { return m_objects.isEmpty(); }
    /// Deletes the objects, newest first.
    void clear();

private Q_SLOTS:
    void objectDestroyed(QObject *);

private:
    QObjectList m_objects;
};
