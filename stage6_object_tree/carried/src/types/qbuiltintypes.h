// Copied from stage3_moc_tables/src/types/qbuiltintypes.h by ./course sync. Edit it there.
/// @file
/// The types whose ids are fixed, so that the generator can write an id into a table where any
/// other type needs a name. The library and the generator share this file.
///
/// Each list calls `X(Enumerator, id, "name")` once per type: `QMetaType::Enumerator` is `id`. The
/// ids are part of the table format, so all of Qt 5.15's are here, though MiniQt has few of the
/// classes.
/// Also found as: "support/qbuiltintypes.h"
#pragma once

/// The built-in types that the generator writes as ids.
#define MINIQT_FOR_EACH_BUILTIN_TYPE(X)             \
    X(Bool, 1, "bool")                              \
    X(Int, 2, "int")                                \
    X(UInt, 3, "uint")                              \
    X(LongLong, 4, "qlonglong")                     \
    X(ULongLong, 5, "qulonglong")                   \
    X(Double, 6, "double")                          \
    X(QChar, 7, "QChar")                            \
    X(QVariantMap, 8, "QVariantMap")                \
    X(QVariantList, 9, "QVariantList")              \
    X(QString, 10, "QString")                       \
    X(QStringList, 11, "QStringList")               \
    X(QByteArray, 12, "QByteArray")                 \
    X(QBitArray, 13, "QBitArray")                   \
    X(QDate, 14, "QDate")                           \
    X(QTime, 15, "QTime")                           \
    X(QDateTime, 16, "QDateTime")                   \
    X(QUrl, 17, "QUrl")                             \
    X(QLocale, 18, "QLocale")                       \
    X(QRect, 19, "QRect")                           \
    X(QRectF, 20, "QRectF")                         \
    X(QSize, 21, "QSize")                           \
    X(QSizeF, 22, "QSizeF")                         \
    X(QLine, 23, "QLine")                           \
    X(QLineF, 24, "QLineF")                         \
    X(QPoint, 25, "QPoint")                         \
    X(QPointF, 26, "QPointF")                       \
    X(QRegExp, 27, "QRegExp")                       \
    X(QVariantHash, 28, "QVariantHash")             \
    X(QUuid, 30, "QUuid")                           \
    X(VoidStar, 31, "void*")                        \
    X(Long, 32, "long")                             \
    X(Short, 33, "short")                           \
    X(Char, 34, "char")                             \
    X(ULong, 35, "ulong")                           \
    X(UShort, 36, "ushort")                         \
    X(UChar, 37, "uchar")                           \
    X(Float, 38, "float")                           \
    X(QObjectStar, 39, "QObject*")                  \
    X(SChar, 40, "signed char")                     \
    X(QVariant, 41, "QVariant")                     \
    X(Void, 43, "void")                             \
    X(QRegularExpression, 44, "QRegularExpression") \
    X(QJsonValue, 45, "QJsonValue")                 \
    X(QJsonObject, 46, "QJsonObject")               \
    X(QJsonArray, 47, "QJsonArray")                 \
    X(QJsonDocument, 48, "QJsonDocument")           \
    X(QByteArrayList, 49, "QByteArrayList")         \
    X(Nullptr, 51, "std::nullptr_t")                \
    X(QCborSimpleType, 52, "QCborSimpleType")       \
    X(QCborValue, 53, "QCborValue")                 \
    X(QCborArray, 54, "QCborArray")                 \
    X(QCborMap, 55, "QCborMap")                     \
    X(QFont, 64, "QFont")                           \
    X(QPixmap, 65, "QPixmap")                       \
    X(QBrush, 66, "QBrush")                         \
    X(QColor, 67, "QColor")                         \
    X(QPalette, 68, "QPalette")                     \
    X(QIcon, 69, "QIcon")                           \
    X(QImage, 70, "QImage")                         \
    X(QPolygon, 71, "QPolygon")                     \
    X(QRegion, 72, "QRegion")                       \
    X(QBitmap, 73, "QBitmap")                       \
    X(QCursor, 74, "QCursor")                       \
    X(QKeySequence, 75, "QKeySequence")             \
    X(QPen, 76, "QPen")                             \
    X(QTextLength, 77, "QTextLength")               \
    X(QTextFormat, 78, "QTextFormat")               \
    X(QMatrix, 79, "QMatrix")                       \
    X(QTransform, 80, "QTransform")                 \
    X(QMatrix4x4, 81, "QMatrix4x4")                 \
    X(QVector2D, 82, "QVector2D")                   \
    X(QVector3D, 83, "QVector3D")                   \
    X(QVector4D, 84, "QVector4D")                   \
    X(QQuaternion, 85, "QQuaternion")               \
    X(QPolygonF, 86, "QPolygonF")                   \
    X(QColorSpace, 87, "QColorSpace")               \
    X(QSizePolicy, 121, "QSizePolicy")

/// The built-in types that Qt's generator does not know, and writes by name.
#define MINIQT_FOR_EACH_RUNTIME_ONLY_TYPE(X) \
    X(QEasingCurve, 29, "QEasingCurve")      \
    X(QModelIndex, 42, "QModelIndex")        \
    X(QPersistentModelIndex, 50, "QPersistentModelIndex")

/// Other spellings of built-in types.
#define MINIQT_FOR_EACH_BUILTIN_ALIAS(X)           \
    X(QReal, 6, "qreal")                           \
    X(SChar, 40, "qint8")                          \
    X(UChar, 37, "quint8")                         \
    X(Short, 33, "qint16")                         \
    X(UShort, 36, "quint16")                       \
    X(Int, 2, "qint32")                            \
    X(UInt, 3, "quint32")                          \
    X(LongLong, 4, "qint64")                       \
    X(ULongLong, 5, "quint64")                     \
    X(LongLong, 4, "long long")                    \
    X(ULongLong, 5, "unsigned long long")          \
    X(UChar, 37, "unsigned char")                  \
    X(UShort, 36, "unsigned short")                \
    X(UInt, 3, "unsigned int")                     \
    X(ULong, 35, "unsigned long")                  \
    X(QVariantList, 9, "QList<QVariant>")          \
    X(QVariantMap, 8, "QMap<QString,QVariant>")    \
    X(QVariantHash, 28, "QHash<QString,QVariant>") \
    X(QByteArrayList, 49, "QList<QByteArray>")
