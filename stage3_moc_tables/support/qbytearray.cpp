#include "support/qbytearray.h"

#include "support/numbertext_p.h"
#include "support/qchar.h"
#include "support/textrange_p.h"

namespace {

constexpr std::string_view base64Digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

// Each digit gives `width` bits, and each eight bits make a byte. `spare` zero bits come first.
QByteArray bytesFromDigits(const QByteArray &text, std::string_view digits, int width, int spare) {
    QByteArray bytes = "";
    uint bits = 0;
    for (const char digit : text) {
        const std::size_t value = digits.find(digit);
        if (value == std::string_view::npos)
            continue;
        bits = bits << width | static_cast<uint>(value);
        spare += width;
        if (spare >= 8) {
            spare -= 8;
            bytes += static_cast<char>(bits >> spare);
        }
    }
    return bytes;
}

} // namespace

// As in QString, these are here so that no program has to compile them.
QByteArray::QByteArray() noexcept = default;
QByteArray::QByteArray(const QByteArray &other) = default;
QByteArray::QByteArray(QByteArray &&other) noexcept = default;
QByteArray &QByteArray::operator=(const QByteArray &other) = default;
QByteArray &QByteArray::operator=(QByteArray &&other) noexcept = default;
QByteArray::~QByteArray() = default;

QByteArray::QByteArray(int size, char fill) : m_bytes(qMax(size, 0), fill), m_isNull(size < 0) {}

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

QByteArray QByteArray::toHex(char separator) const {
    QByteArray result;
    for (const char byte : m_bytes) {
        if (separator && !result.isEmpty())
            result += separator;
        result += ('0' + number(static_cast<uchar>(byte), 16)).right(2);
    }
    return result;
}

QByteArray QByteArray::fromHex(const QByteArray &text) {
    constexpr std::string_view digits = "0123456789abcdef";
    const QByteArray lower = text.toLower();
    const auto count = std::count_if(lower.begin(), lower.end(), [&](char digit) {
        return digits.find(digit) != std::string_view::npos;
    });
    return bytesFromDigits(lower, digits, 4, count % 2 == 0 ? 0 : 4);
}

QByteArray QByteArray::toBase64() const {
    QByteArray result;
    for (int start = 0; start < size(); start += 3) {
        uint bits = 0;
        for (int index = start; index < start + 3; ++index)
            bits = bits << 8 | (index < size() ? static_cast<uchar>(at(index)) : 0U);
        for (int digit = 0; digit < 4; ++digit)
            result += start + digit > size() ? '=' : base64Digits[bits >> (18 - 6 * digit) & 63];
    }
    return result;
}

QByteArray QByteArray::fromBase64(const QByteArray &text) {
    return bytesFromDigits(text, base64Digits, 6, 0);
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

uint QByteArray::toUInt(bool *ok, int base) const {
    return miniqt::numberOrZero<uint>(miniqt::parseUnsigned(m_bytes, base), ok);
}

qlonglong QByteArray::toLongLong(bool *ok, int base) const {
    return miniqt::numberOrZero<qlonglong>(miniqt::parseSigned(m_bytes, base), ok);
}

double QByteArray::toDouble(bool *ok) const {
    return miniqt::numberOrZero<double>(miniqt::parseDouble(m_bytes), ok);
}

QByteArray &QByteArray::append(const QByteArray &bytes) {
    m_bytes += bytes.m_bytes;
    m_isNull = m_isNull && bytes.m_isNull;
    return *this;
}

QByteArray &QByteArray::replace(const QByteArray &before, const QByteArray &after) {
    const int step = qMax(before.size(), 1); // An empty array matches everywhere.
    QByteArray result = left(0);
    int start = 0;
    for (int stop = indexOf(before); stop >= 0; stop = indexOf(before, stop + step)) {
        result.append(mid(start, stop - start)).append(after);
        start = stop + before.size();
    }
    return *this = result + mid(start);
}

QByteArray &QByteArray::remove(int from, int count) {
    if (from >= 0 && from < size() && count > 0)
        m_bytes.erase(from, count);
    return *this;
}

QByteArray &QByteArray::fill(char byte, int size) {
    return *this = QByteArray(size < 0 ? this->size() : size, byte);
}

void QByteArray::reserve(int size) {
    m_bytes.reserve(qMax(size, 0));
}

void QByteArray::resize(int size) {
    m_bytes.resize(qMax(size, 0));
    m_isNull = false;
}

void QByteArray::truncate(int size) {
    m_bytes.resize(qBound(0, size, this->size()));
}
