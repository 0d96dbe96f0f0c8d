/// @file
/// The members of an object that most objects never use.
#pragma once

#include "tree/qpointer.h"
#include "types/qvariant.h"

#include <set>

namespace miniqt {

/// Allocated by the first use of any member. All but #lifetime belong to the object's own thread.
struct ExtraData {
    QString objectName;                    ///< What QObject::objectName() returns.
    QList<QByteArray> propertyNames;       ///< The dynamic properties, oldest first.
    QList<QVariant> propertyValues;        ///< Their values, in the same order.
    QList<QPointer<QObject>> eventFilters; ///< Newest first; null where one has gone.
    std::set<int> runningTimers;           ///< The ids that startTimer() returned.
    std::shared_ptr<const void> lifetime;  ///< What every QPointer watches. Object lock.
};

} // namespace miniqt
