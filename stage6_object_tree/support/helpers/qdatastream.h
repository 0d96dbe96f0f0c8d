/// @file
/// Values as bytes, in Qt's format, and the way that a type of your own joins in. The bytes are
/// always in a QByteArray: MiniQt has no devices.
/// Include as: <QDataStream> <QIODevice>
#pragma once

#include "types/qvariant.h"

template <typename T>
class QSet;

/// Only the modes in which a stream is opened.
class QIODevice {
public:
    /// What may be done.
    enum OpenMode { NotOpen = 0, ReadOnly = 1, WriteOnly = 2, ReadWrite = 3, Append = 4 };
    QIODevice() = delete;
};

/// Writes values into a byte array, or reads them back in the same order.
class QDataStream {
    Q_DISABLE_COPY_MOVE(QDataStream)

    template <typename T>
    using IfInteger = std::enable_if_t<std::is_integral_v<T> || std::is_enum_v<T>, QDataStream &>;

public:
    /// The first thing that went wrong.
    enum Status { Ok, ReadPastEnd, ReadCorruptData, WriteFailed };
    /// Which byte of a number comes first.
    enum ByteOrder { BigEndian, LittleEndian };
    /// The width at which both float and double are stored.
    enum FloatingPointPrecision { SinglePrecision, DoublePrecision };
    /// The versions of the format. They agree on the types that MiniQt has.
    enum Version {
        Qt_5_0 = 13,
        Qt_5_1,
        Qt_5_2,
        Qt_5_3 = Qt_5_2,
        Qt_5_4,
        Qt_5_5 = Qt_5_4,
        Qt_5_6,
        Qt_5_7 = Qt_5_6,
        Qt_5_8 = Qt_5_6,
        Qt_5_9 = Qt_5_6,
        Qt_5_10 = Qt_5_6,
        Qt_5_11 = Qt_5_6,
        Qt_5_12,
        Qt_5_13,
        Qt_5_14 = Qt_5_13,
        Qt_5_15 = Qt_5_13,
        Qt_DefaultCompiledVersion = Qt_5_15
    };

    /// Works on @p bytes, which must outlive it. QIODevice::WriteOnly empties them first.
    QDataStream(QByteArray *bytes, QIODevice::OpenMode mode);
    /// Reads a copy of @p bytes.
    QDataStream(const QByteArray &bytes);

    bool atEnd() const;                        ///< Whether nothing is left to read.
    Status status() const { return m_status; } ///< The first thing that went wrong.
    void setStatus(Status status);        ///< Notes @p status, unless something went wrong before.
    void resetStatus() { m_status = Ok; } ///< Forgets it.
    int version() const { return m_version; }               ///< What setVersion() was given.
    void setVersion(int version) { m_version = version; }   ///< Changes nothing else.
    ByteOrder byteOrder() const { return m_order; }         ///< Which byte comes first.
    void setByteOrder(ByteOrder order) { m_order = order; } ///< Chooses that.
    /// Chooses the width of real numbers.
    void setFloatingPointPrecision(FloatingPointPrecision precision) { m_precision = precision; }

    int writeRawData(const char *bytes, int size); ///< Returns @p size, or -1.
    int readRawData(char *bytes, int size);        ///< Returns how many there were.

    /// Writes an integer, a bool or an enum, at its own size.
    template <typename T>
    IfInteger<T> operator<<(T value) {
        return writeBits(static_cast<quint64>(value), sizeof(T));
    }
    /// Reads one.
    template <typename T>
    IfInteger<T> operator>>(T &value) {
        value = static_cast<T>(readBits(sizeof(T)));
        return *this;
    }
    QDataStream &operator<<(double value);     ///< Writes @p value.
    QDataStream &operator>>(double &value);    ///< Reads @p value.
    QDataStream &operator>>(float &value);     ///< Reads @p value.
    QDataStream &operator<<(const char *text); ///< Writes @p text as bytes, with its '\0'.

private:
    QDataStream &writeBits(quint64 bits, int size);
    quint64 readBits(int size);

    QByteArray m_copy;
    QByteArray *m_bytes;
    bool m_isWritable = false;
    int m_position = 0;
    int m_version = Qt_DefaultCompiledVersion;
    Status m_status = Ok;
    ByteOrder m_order = BigEndian;
    FloatingPointPrecision m_precision = DoublePrecision;
};

/// @cond
// Templates that take only their own type, so that nothing converts to one of them by accident.
namespace QtPrivate {
template <typename T>
inline constexpr bool isStreamedByLibrary =
    isVariantValue<T> || std::is_same_v<T, QVariant> || std::is_same_v<T, QChar>;
void writeByTypeId(QDataStream &out, int type, const void *value);
void readByTypeId(QDataStream &in, int type, void *value);

template <typename Items>
QDataStream &writeItems(QDataStream &out, const Items &items) {
    out << quint32(items.size());
    for (const auto &item : items)
        out << item;
    return out;
}

// Reads a count, and so many values of T for `add`. What a failed read left in `items` is dropped.
template <typename T, typename Items, typename Add>
QDataStream &readItems(QDataStream &in, Items &items, Add add) {
    items.clear();
    quint32 count = 0;
    for (in >> count; count > 0 && in.status() == QDataStream::Ok; --count) {
        T item{};
        in >> item;
        add(item);
    }
    if (in.status() != QDataStream::Ok)
        items.clear();
    return in;
}
} // namespace QtPrivate

QDataStream &operator<<(QDataStream &out, const QString &text);
QDataStream &operator>>(QDataStream &in, QString &text);
QDataStream &operator<<(QDataStream &out, const QByteArray &bytes);
QDataStream &operator>>(QDataStream &in, QByteArray &bytes);

template <typename T, std::enable_if_t<QtPrivate::isStreamedByLibrary<T>, int> = 0>
QDataStream &operator<<(QDataStream &out, const T &value) {
    QtPrivate::writeByTypeId(out, qMetaTypeId<T>(), &value);
    return out;
}
template <typename T, std::enable_if_t<QtPrivate::isStreamedByLibrary<T>, int> = 0>
QDataStream &operator>>(QDataStream &in, T &value) {
    QtPrivate::readByTypeId(in, qMetaTypeId<T>(), &value);
    return in;
}

template <typename A, typename B>
QDataStream &operator<<(QDataStream &out, const QPair<A, B> &pair) {
    return out << pair.first << pair.second;
}
template <typename A, typename B>
QDataStream &operator>>(QDataStream &in, QPair<A, B> &pair) {
    return in >> pair.first >> pair.second;
}
template <typename T>
QDataStream &operator<<(QDataStream &out, const QList<T> &list) {
    return QtPrivate::writeItems(out, list);
}
template <typename T>
QDataStream &operator>>(QDataStream &in, QList<T> &list) {
    return QtPrivate::readItems<T>(in, list, [&](const T &item) { list.append(item); });
}
template <typename T>
QDataStream &operator<<(QDataStream &out, const QSet<T> &set) {
    return QtPrivate::writeItems(out, set);
}
template <typename T>
QDataStream &operator>>(QDataStream &in, QSet<T> &set) {
    return QtPrivate::readItems<T>(in, set, [&](const T &item) { set.insert(item); });
}
template <typename Key, typename T, typename Rules>
QDataStream &operator<<(QDataStream &out, const QtPrivate::KeyedContainer<Key, T, Rules> &map) {
    out << quint32(map.size());
    for (auto item = map.end(); item != map.begin();) { // Qt 5 writes the last first.
        --item;
        out << item.key() << item.value();
    }
    return out;
}
template <typename Key, typename T, typename Rules>
QDataStream &operator>>(QDataStream &in, QtPrivate::KeyedContainer<Key, T, Rules> &map) {
    return QtPrivate::readItems<QPair<Key, T>>(
        in, map, [&](const auto &item) { map.insert(item.first, item.second); });
}

namespace QtPrivate {
template <typename T>
void addStreamOperators(int type) {
    if (typeFunction(TypeFunctionKind::Save, type))
        return;
    addTypeFunction(TypeFunctionKind::Save, type, 0, [](const void *value, void *out) {
        *static_cast<QDataStream *>(out) << *static_cast<const T *>(value);
        return true;
    });
    addTypeFunction(TypeFunctionKind::Load, type, 0, [](const void *value, void *in) {
        *static_cast<QDataStream *>(in) >> *static_cast<T *>(const_cast<void *>(value));
        return true;
    });
}
} // namespace QtPrivate
/// @endcond

/// Lets a QVariant that holds a @p T be written and read with the type's `<<` and `>>`.
template <typename T>
int qRegisterMetaTypeStreamOperators() {
    QtPrivate::addStreamOperators<T>(qMetaTypeId<T>());
    return qMetaTypeId<T>();
}

/// The same, and registers @p T as @p name.
template <typename T>
void qRegisterMetaTypeStreamOperators(const char *name) {
    QtPrivate::addStreamOperators<T>(qRegisterMetaType<T>(name));
}
