/// @file
/// A meta-object for one object alone, made at run time. It is how QML adds members to a class.
#pragma once

#include "meta/qobjectdefs.h"

//! [dynamic-meta-object]
/// What QObjectData::metaObject points at. While it is set, `metaObject()` returns what it supplies
/// and QMetaObject::metacall() goes through it.
struct QDynamicMetaObjectData {
    virtual ~QDynamicMetaObjectData() = default;

    /// Called when the object dies. Unless overridden, this dies with it.
    virtual void objectDestroyed(QObject *) { delete this; }
    /// Returns the meta-object to use for the object.
    virtual struct QAbstractDynamicMetaObject *toDynamicMetaObject(QObject *) = 0;
    /// Takes the place of the object's `qt_metacall()`.
    virtual int metaCall(QObject *, QMetaObject::Call, int index, void **argv) = 0;
};
//! [dynamic-meta-object]

/// The usual case, in which one object is both the supplier and the meta-object.
struct QAbstractDynamicMetaObject : QDynamicMetaObjectData, QMetaObject {
    /// Returns itself.
    QAbstractDynamicMetaObject *toDynamicMetaObject(QObject *) override { return this; }
    /// Calls the overload below.
    int metaCall(QObject *, QMetaObject::Call call, int index, void **argv) override {
        return metaCall(call, index, argv);
    }
    /// For subclasses that know their object. Unless overridden, it handles nothing.
    virtual int metaCall(QMetaObject::Call, int index, void **) { return index; }
};
