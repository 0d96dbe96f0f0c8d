/// @file
/// The members of an object that most objects never use.
#pragma once

#include "tree/qpointer.h"
#include "types/qvariant.h"

#include <map>
#include <memory>
#include <set>

namespace miniqt {

/// How many connections have been removed, by signal index.
using DisconnectCounts = std::map<int, std::size_t>;

/// Allocated by the first use of any member. Those that name no lock belong to the object's own
/// thread.
struct ExtraData {
    QString objectName;                    ///< What QObject::objectName() returns.
    QList<QByteArray> propertyNames;       ///< The dynamic properties, oldest first.
    QList<QVariant> propertyValues;        ///< Their values, in the same order.
    QList<QPointer<QObject>> eventFilters; ///< Newest first; null where one has gone.
    std::set<int> runningTimers;           ///< The ids that startTimer() returned.
    /// What QObject::setUserData() keeps.
    std::map<uint, std::unique_ptr<QObjectUserData>> userData;
    /// What a posted event is yet to tell disconnectNotify(). Object lock.
    std::weak_ptr<DisconnectCounts> untoldDisconnects;
};

} // namespace miniqt
