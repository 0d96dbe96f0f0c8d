/// @file
/// The part of an object's private data that inline functions and generated code read.
#pragma once

#include "global/qglobal.h"

#include <atomic>
#include <memory>

class QObject;
struct QDynamicMetaObjectData;
struct QMetaObject;

namespace miniqt {
class ChildList;
}

//! [object-data]
/// The root of the private class hierarchy, and the only part of it that users' compilers see.
class QObjectData {
    Q_DISABLE_COPY_MOVE(QObjectData)

public:
    QObjectData();
    /// Virtual, so that deleting `d_ptr` destroys every level; pure, so that the class is abstract.
    virtual ~QObjectData() = 0;

    /// Returns the meta-object that #metaObject, which must be set, supplies for this object.
    QMetaObject *dynamicMetaObject() const;

    QObject *q_ptr = nullptr;                     ///< The public object that owns this one.
    QObject *parent = nullptr;                    ///< The object that will delete this one.
    std::unique_ptr<miniqt::ChildList> children;  ///< Null until there is a child.
    QDynamicMetaObjectData *metaObject = nullptr; ///< If set, stands in for the generated tables.

    bool isWidget : 1;           ///< Set by a widget's private class: it may not change threads.
    bool wasDeleted : 1;         ///< Whether ~QObject() has begun.
    bool isDeletingChildren : 1; ///< Whether it has reached the children.

    /// What QObject::signalsBlocked() returns. Every emitting thread reads it.
    std::atomic<bool> blockSig{false};
};
//! [object-data]
