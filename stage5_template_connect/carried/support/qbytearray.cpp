// Copied from stage3_moc_tables/support/qbytearray.cpp by ./course sync. Edit it there.
#include "support/qbytearray.h"

#include "support/numbertext_p.h"
#include "support/qchar.h"
#include "support/textrange_p.h"

QByteArray::QByteArray(const char *bytes, int size) : m_isNull(bytes == nullptr) {
    if (bytes)
        m_bytes.assign(bytes, size < 0 ? std::strlen(bytes) : size);
}

QByteArray QByteArray::fromStdString(std::string bytes) {
    QByteArray result;
    result.m_bytes = std::move(bytes);
    result.m_isNull = false;
    return result;
}

QByteArray QByteArray::fromInteger(qint64 value, int base) {
    return fromStdString(miniqt::formatSigned(value, base));
}

QByteArray QByteArray::fromInteger(quint64 value, int base) {
    return fromStdString(miniqt::formatUnsigned(value, base));
}

QByteArray QByteArray::number(double value, char format, int precision) {
    return fromStdString(miniqt::formatDouble(value, format, precision));
}

int QByteArray::indexOf(const QByteArray &part, int from) const {
    return miniqt::indexIn(m_bytes, part.m_bytes, from);
}

QByteArray QByteArray::mid(int from, int count) const {
    std::optional<std::string> middle = miniqt::middleOf(m_bytes, from, count);
    return middle && !m_isNull ? fromStdString(std::move(*middle)) : QByteArray();
}

QByteArray QByteArray::left(int count) const {
    return mid(0, qMax(count, 0));
}

QByteArray QByteArray::right(int count) const {
    return mid(size() - qBound(0, count, size()));
}

QByteArray QByteArray::trimmed() const {
    return m_isNull ? *this : fromStdString(std::string(miniqt::withoutOuterSpace(m_bytes)));
}

QByteArray QByteArray::toUpper() const {
    QByteArray result = *this;
    for (char &byte : result.m_bytes)
        byte = QChar(byte).toUpper().toLatin1();
    return result;
}

QByteArray QByteArray::toLower() const {
    QByteArray result = *this;
    for (char &byte : result.m_bytes)
        byte = QChar(byte).toLower().toLatin1();
    return result;
}

QByteArray QByteArray::toHex() const {
    QByteArray result;
    for (const char byte : m_bytes)
        result += ('0' + number(static_cast<uchar>(byte), 16)).right(2);
    return result;
}

QList<QByteArray> QByteArray::split(char separator) const {
    QList<QByteArray> pieces;
    int start = 0;
    for (int stop = indexOf(separator); stop >= 0; stop = indexOf(separator, start)) {
        pieces.append(mid(start, stop - start));
        start = stop + 1;
    }
    pieces.append(mid(start));
    return pieces;
}

int QByteArray::toInt(bool *ok, int base) const {
    return miniqt::numberOrZero<int>(miniqt::parseSigned(m_bytes, base), ok);
}

double QByteArray::toDouble(bool *ok) const {
    return miniqt::numberOrZero<double>(miniqt::parseDouble(m_bytes), ok);
}

QByteArray &QByteArray::append(const QByteArray &bytes) {
    m_bytes += bytes.m_bytes;
    m_isNull = m_isNull && bytes.m_isNull;
    return *this;
}

void QByteArray::resize(int size) {
    m_bytes.resize(qMax(size, 0));
    m_isNull = false;
}

void QByteArray::truncate(int size) {
    m_bytes.resize(qBound(0, size, this->size()));
}
