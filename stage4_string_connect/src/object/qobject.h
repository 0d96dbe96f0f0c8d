/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject>
#pragma once

#include "connect/qconnectionhandle.h"
#include "connect/qsignalblocker.h"
#include "connect/qsignalmacros.h"
#include "global/qglobal.h"
#include "global/qnamespace.h"
#include "meta/qobjectmacro.h"
#include "object/qobjectcast.h"
#include "object/qobjectdata.h"
#include "support/qbytearray.h"
#include "support/qflags.h"
#include "support/qlist.h"
#include "support/qlogging.h"
#include "support/qstring.h"
#include "types/qmetatype.h"

#include <memory>
#include <utility>

class QObjectPrivate;
class QVariant;

/// An object with an identity, which can describe its own class and signal to other objects.
class QObject {
    Q_OBJECT
    Q_PROPERTY(QString objectName READ objectName WRITE setObjectName NOTIFY objectNameChanged)
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    /// Makes a plain object.
    Q_INVOKABLE QObject();
    /// Emits destroyed(), then removes every connection from and to the object.
    virtual ~QObject();

    /// Returns the object's name, which is null until one is set.
    QString objectName() const;
    /// Names the object. Names need not be unique.
    void setObjectName(const QString &name);

    /// Returns whether the object is an instance of the class or interface called @p className.
    bool inherits(const char *className) const {
        return const_cast<QObject *>(this)->qt_metacast(className) != nullptr;
    }

    /// Returns the value of the property called @p name, or an invalid variant if there is none.
    QVariant property(const char *name) const;
    /// Writes @p value to the property called @p name; returns whether it could.
    /// @see QMetaProperty::write()
    bool setProperty(const char *name, const QVariant &value);

    /// Returns whether emitting does nothing at present.
    bool signalsBlocked() const noexcept { return d_ptr->blockSig; }
    /// Blocks or unblocks every signal but destroyed(), and returns the earlier state.
    bool blockSignals(bool block) noexcept { return std::exchange(d_ptr->blockSig, block); }

Q_SIGNALS:
    /// Emitted by the destructor, when @p object is no longer more than a QObject.
    void destroyed(QObject *object = nullptr);
    /// Emitted when the object gets a different name, @p objectName.
    void objectNameChanged(const QString &objectName, QPrivateSignal);

protected:
    /// Lets a subclass supply its own, larger private object. Takes ownership of @p dd.
    explicit QObject(QObjectPrivate &dd);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.

// connect() and disconnect() by string, sender(), receivers() and connectNotify():
#include "connect/qobject_connect.inc"
};
