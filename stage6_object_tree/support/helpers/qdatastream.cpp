#include "support/helpers/qdatastream.h"

#include "support/helpers/qdatetime.h"
#include "support/helpers/qgeometry.h"

#include <limits>

namespace {

constexpr quint32 nullLength = 0xffffffff;

template <typename To, typename From>
To withSameBits(From from) {
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

template <typename T>
T readOne(QDataStream &in) {
    T value{};
    in >> value;
    return value;
}

void writeVariant(QDataStream &out, const QVariant &variant) {
    out << quint32(variant.type()) << variant.isNull();
    if (variant.type() == QVariant::UserType)
        out << variant.typeName();
    if (variant.isValid() && !QMetaType::save(out, variant.userType(), variant.constData()))
        qWarning("QVariant::save: unable to save type '%s' (type id: %d).\n", variant.typeName(),
                 variant.userType());
}

QVariant readVariant(QDataStream &in) {
    int type = readOne<int>(in);
    readOne<bool>(in);
    if (type == QVariant::UserType) {
        const auto name = readOne<QByteArray>(in);
        type = QMetaType::type(name.constData());
        if (type == QMetaType::UnknownType) {
            in.setStatus(QDataStream::ReadCorruptData);
            qWarning("QVariant::load: unknown user type with name %s.", name.constData());
        }
    }
    if (type == QMetaType::UnknownType)
        return {};
    QVariant variant(type, nullptr);
    if (!variant.isValid() || !QMetaType::load(in, type, variant.data())) {
        in.setStatus(QDataStream::ReadCorruptData);
        qWarning("QVariant::load: unable to load type %d.", type);
    }
    return variant;
}

// Each `transfer` serves both directions: it hands `stream` the parts that stand for a value, and
// makes the value anew from what they hold afterwards.
template <typename Stream>
void transfer(Stream stream, QChar &value) {
    ushort unit = value.unicode();
    stream(unit);
    value = unit;
}

template <typename Stream, typename Point, typename Number>
void transfer(Stream stream, QtPrivate::BasicPoint<Point, Number> &point) {
    stream(point.rx(), point.ry());
}

template <typename Stream, typename Size, typename Number>
void transfer(Stream stream, QtPrivate::BasicSize<Size, Number> &size) {
    stream(size.rwidth(), size.rheight());
}

template <typename Stream, typename Rect, typename Point, typename Size, typename Number>
void transfer(Stream stream, QtPrivate::BasicRect<Rect, Point, Size, Number> &rect) {
    Point corner = rect.topLeft();
    std::conditional_t<std::is_integral_v<Number>, Point, Size> rest;
    if constexpr (std::is_integral_v<Number>)
        rest = rect.bottomRight();
    else
        rest = rect.size();
    stream(corner, rest);
    rect = Rect(corner, rest);
}

template <typename Stream>
void transfer(Stream stream, QTime &time) {
    int msecs = time.isValid() ? time.msecsSinceStartOfDay() : -1;
    stream(msecs);
    time = QTime::fromMSecsSinceStartOfDay(msecs);
}

template <typename Stream>
void transfer(Stream stream, QDate &date) {
    constexpr qint64 julianDayOfFirst = 1721426;
    const QDate first(1, 1, 1);
    qint64 day =
        date.isValid() ? first.daysTo(date) + julianDayOfFirst : std::numeric_limits<qint64>::min();
    stream(day);
    date = day < julianDayOfFirst ? QDate() : first.addDays(day - julianDayOfFirst);
}

template <typename Stream>
void transfer(Stream stream, QDateTime &moment) {
    QDate date = moment.date();
    QTime time = moment.time();
    bool isUtc = moment.timeSpec() == Qt::UTC;
    stream(date, time, isUtc);
    moment = {date, time, isUtc ? Qt::UTC : Qt::LocalTime};
}

template <typename T>
void addTransfer() {
    using QtPrivate::TypeFunctionKind;
    addTypeFunction(TypeFunctionKind::Save, qMetaTypeId<T>(), 0, [](const void *value, void *out) {
        T copy = *static_cast<const T *>(value);
        transfer([out](auto &...parts) { (*static_cast<QDataStream *>(out) << ... << parts); },
                 copy);
        return true;
    });
    addTypeFunction(TypeFunctionKind::Load, qMetaTypeId<T>(), 0, [](const void *value, void *in) {
        transfer([in](auto &...parts) { (*static_cast<QDataStream *>(in) >> ... >> parts); },
                 *static_cast<T *>(const_cast<void *>(value)));
        return true;
    });
}

template <typename... Types>
bool addTransfers() {
    (addTransfer<Types>(), ...);
    return true;
}

template <typename... Types>
bool addOwnStreamOperators() {
    return (qRegisterMetaTypeStreamOperators<Types>() && ...);
}

// Not at start-up, since a static object may use a stream before that.
void introduceTypesToStreams() {
    [[maybe_unused]] static const bool done =
        addTransfers<QChar, QPoint, QPointF, QSize, QSizeF, QRect, QRectF, QTime, QDate,
                     QDateTime>()
        && addOwnStreamOperators<bool, short, ushort, int, uint, qlonglong, qulonglong, float,
                                 double, QString, QByteArray, QStringList, QVariantList,
                                 QVariantMap, QVariantHash>();
}

} // namespace

QDataStream::QDataStream(QByteArray *bytes, QIODevice::OpenMode mode)
    : m_bytes(bytes), m_isWritable(mode > QIODevice::ReadOnly) {
    introduceTypesToStreams();
    if (mode == QIODevice::WriteOnly)
        bytes->resize(0);
    m_position = mode == QIODevice::Append ? bytes->size() : 0;
}

QDataStream::QDataStream(const QByteArray &bytes) : m_copy(bytes), m_bytes(&m_copy) {
    introduceTypesToStreams();
}

bool QDataStream::atEnd() const {
    return m_position >= m_bytes->size();
}

void QDataStream::setStatus(Status status) {
    if (m_status == Ok)
        m_status = status;
}

int QDataStream::writeRawData(const char *bytes, int size) {
    if (!m_isWritable || size < 0)
        setStatus(WriteFailed);
    if (m_status != Ok)
        return -1;
    m_bytes->resize(qMax(m_bytes->size(), m_position + size));
    std::copy_n(bytes, size, m_bytes->data() + m_position);
    m_position += size;
    return size;
}

int QDataStream::readRawData(char *bytes, int size) {
    const int count = qMax(0, qMin(size, m_bytes->size() - m_position));
    if (count > 0)
        std::copy_n(m_bytes->constData() + m_position, count, bytes);
    m_position += count;
    if (count < size)
        setStatus(ReadPastEnd);
    return count;
}

QDataStream &QDataStream::writeBits(quint64 bits, int size) {
    char bytes[sizeof bits] = {};
    for (int i = 0; i < size; ++i, bits >>= 8)
        bytes[m_order == BigEndian ? size - 1 - i : i] = static_cast<char>(bits);
    writeRawData(bytes, size);
    return *this;
}

quint64 QDataStream::readBits(int size) {
    char bytes[sizeof(quint64)] = {};
    if (readRawData(bytes, size) < size)
        return 0;
    quint64 bits = 0;
    for (int i = 0; i < size; ++i)
        bits = bits << 8 | static_cast<uchar>(bytes[m_order == BigEndian ? i : size - 1 - i]);
    return bits;
}

QDataStream &QDataStream::operator<<(double value) {
    return m_precision == DoublePrecision
               ? *this << withSameBits<quint64>(value)
               : *this << withSameBits<quint32>(static_cast<float>(value));
}

QDataStream &QDataStream::operator>>(double &value) {
    value = m_precision == DoublePrecision ? withSameBits<double>(readOne<quint64>(*this))
                                           : withSameBits<float>(readOne<quint32>(*this));
    return *this;
}

QDataStream &QDataStream::operator>>(float &value) {
    value = static_cast<float>(readOne<double>(*this));
    return *this;
}

QDataStream &QDataStream::operator<<(const char *text) {
    return *this << (text ? QByteArray(text, static_cast<int>(qstrlen(text)) + 1) : QByteArray(""));
}

QDataStream &operator<<(QDataStream &out, const QByteArray &bytes) {
    out << (bytes.isNull() ? nullLength : bytes.size());
    out.writeRawData(bytes.constData(), bytes.size());
    return out;
}

// Both of these grow as they read, so that a damaged length asks for no memory.
QDataStream &operator>>(QDataStream &in, QByteArray &bytes) {
    const auto length = readOne<quint32>(in);
    bytes = "";
    while (length != nullLength && quint32(bytes.size()) < length && in.status() == QDataStream::Ok)
        bytes += readOne<char>(in);
    if (length == nullLength || in.status() != QDataStream::Ok)
        bytes.clear();
    return in;
}

QDataStream &operator>>(QDataStream &in, QString &text) {
    const auto length = readOne<quint32>(in);
    text = "";
    if (length != nullLength && length % 2 != 0)
        in.setStatus(QDataStream::ReadCorruptData);
    while (length != nullLength && quint32(text.size()) < length / 2
           && in.status() == QDataStream::Ok)
        text += QChar(readOne<ushort>(in));
    if (length == nullLength || in.status() != QDataStream::Ok)
        text.clear();
    return in;
}

QDataStream &operator<<(QDataStream &out, const QString &text) {
    out << (text.isNull() ? nullLength : text.size() * 2);
    for (const char16_t unit : text)
        out << unit;
    return out;
}

/// @cond
void QtPrivate::writeByTypeId(QDataStream &out, int type, const void *value) {
    if (type == QMetaType::QVariant) {
        writeVariant(out, *static_cast<const QVariant *>(value));
    } else if (!QMetaType::save(out, type, value)) {
        out.setStatus(QDataStream::WriteFailed);
        qWarning("QDataStream: MiniQt cannot write a %s", QMetaType::typeName(type));
    }
}

void QtPrivate::readByTypeId(QDataStream &in, int type, void *value) {
    if (type == QMetaType::QVariant) {
        *static_cast<QVariant *>(value) = readVariant(in);
    } else if (!QMetaType::load(in, type, value)) {
        in.setStatus(QDataStream::ReadCorruptData);
        qWarning("QDataStream: MiniQt cannot read a %s", QMetaType::typeName(type));
    }
}
/// @endcond
