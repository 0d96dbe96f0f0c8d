// Copied from stage3_moc_tables/support/qcontainerfwd.h by ./course sync. Edit it there.
/// @file
/// The names of the containers and other classes that QVariant can hold, for headers that need no
/// more than that. Include as: <QtContainerFwd>
#pragma once

/// @cond
class QDataStream;
class QDate;
class QDateTime;
class QJsonArray;
class QJsonDocument;
class QJsonObject;
class QJsonValue;
class QPoint;
class QPointF;
class QRect;
class QRectF;
class QRegExp;
class QRegularExpression;
class QSize;
class QSizeF;
class QString;
class QTime;
class QUrl;
class QVariant;
/// @endcond

template <typename T>
class QList;
template <typename Key, typename T>
class QMap;
template <typename Key, typename T>
class QHash;

using QVariantList = QList<QVariant>;          ///< A list of values of any types.
using QVariantMap = QMap<QString, QVariant>;   ///< Values of any types, sorted by name.
using QVariantHash = QHash<QString, QVariant>; ///< Values of any types, by name.

namespace QtPrivate {
/// Whether a @p T becomes a QVariant by itself. The header of such a class says so.
template <typename T>
inline constexpr bool isVariantValue = false;
} // namespace QtPrivate
