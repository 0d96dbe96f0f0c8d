/// @file
/// The root of the public class hierarchy.
/// Include as: <QObject>
#pragma once

#include "global/qglobal.h"
#include "meta/qobjectmacro.h"
#include "object/qobjectcast.h"
#include "support/qbytearray.h"
#include "support/qflags.h"
#include "support/qlist.h"
#include "support/qlogging.h"
#include "support/qstring.h"
#include "types/qmetatype.h"

#include <memory>

class QObjectPrivate;
class QVariant;

/// The root of the private class hierarchy, and the only part of it that users' compilers see.
class QObjectData {
    Q_DISABLE_COPY_MOVE(QObjectData)

public:
    QObjectData() = default;
    /// Virtual, so that deleting `d_ptr` destroys every level; pure, so that the class is abstract.
    virtual ~QObjectData() = 0;

    QObject *q_ptr = nullptr; ///< The public object that owns this one.
};

/// An object with an identity, which can describe its own class at run time.
class QObject {
    Q_OBJECT
    Q_PROPERTY(QString objectName READ objectName WRITE setObjectName)
    Q_DECLARE_PRIVATE(QObject)
    Q_DISABLE_COPY(QObject)

public:
    /// Makes a plain object.
    Q_INVOKABLE QObject();
    /// Destroys the private object too.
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

protected:
    /// Lets a subclass supply its own, larger private object. Takes ownership of @p dd.
    explicit QObject(QObjectPrivate &dd);

    std::unique_ptr<QObjectData> d_ptr; ///< Shared by every level of the hierarchy; never null.
};
