/// @file
/// QObject's private class. It may change in any release; only subclasses that bring their own
/// private class include it.
#pragma once

#include "object/qobject.h"

/// The base of every private class.
class QObjectPrivate : public QObjectData {
    Q_DECLARE_PUBLIC(QObject)

public:
    /// Returns the private object of @p object, for library code outside the class.
    static QObjectPrivate *get(QObject *object) { return object->d_func(); }

    QString objectName; ///< What QObject::objectName() returns.
};
