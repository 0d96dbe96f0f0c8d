// Copied from stage4_string_connect/src/object/qobjectdata.h by ./course sync. Edit it there.
/// @file
/// The part of an object's private data that inline functions and generated code read.
#pragma once

#include "global/qglobal.h"

class QObject;

/// The root of the private class hierarchy, and the only part of it that users' compilers see.
class QObjectData {
    Q_DISABLE_COPY_MOVE(QObjectData)

public:
    QObjectData() = default;
    /// Virtual, so that deleting `d_ptr` destroys every level; pure, so that the class is abstract.
    virtual ~QObjectData() = 0;

    QObject *q_ptr = nullptr; ///< The public object that owns this one.
    bool blockSig = false;    ///< What QObject::signalsBlocked() returns.
};
