// Copied from stage3_moc_tables/support/qcontainerfwd.h by ./course sync. Edit it there.
/// @file
/// The names of the containers that QVariant can hold, for headers that need no more than that.
/// Include as: <QtContainerFwd>
#pragma once

class QString;
class QVariant;

template <typename T>
class QList;
template <typename Key, typename T>
class QMap;
template <typename Key, typename T>
class QHash;

using QVariantList = QList<QVariant>;          ///< A list of values of any types.
using QVariantMap = QMap<QString, QVariant>;   ///< Values of any types, sorted by name.
using QVariantHash = QHash<QString, QVariant>; ///< Values of any types, by name.
