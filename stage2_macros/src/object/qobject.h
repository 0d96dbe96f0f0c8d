/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject>
#pragma once

#include "global/qglobal.h"

#include <memory>

class QObject;
class QObjectPrivate;

//! [object-data]
/// The root of the private class hierarchy, and the only part of it that users' compilers see.
class QObjectData {
    Q_DISABLE_COPY_MOVE(QObjectData)

public:
    QObjectData() = default;
    /// Virtual, so that deleting `d_ptr` destroys every level; pure, so that the class is abstract.
    virtual ~QObjectData() = 0;

    QObject *q_ptr = nullptr; ///< The public object that owns this one.
};
//! [object-data]

//! [object]
/// An object with an identity, whose data lives behind one pointer however deep the subclass.
class QObject {
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    /// Makes a plain object.
    QObject();
    /// Destroys the private object too.
    virtual ~QObject();

protected:
    /// Lets a subclass supply its own, larger private object. Takes ownership of @p dd.
    explicit QObject(QObjectPrivate &dd);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.
};
//! [object]
