#include "qvariant.h"

#include "qdebug.h"

#include <cmath>
#include <cstdio>

namespace {

template <typename T>
const T &held(const QVariant &variant) {
    return *static_cast<const T *>(variant.constData());
}

/// The shortest digits that read back as the same number.
QString exactDigits(double value) {
    char digits[32];
    for (int precision = 6; precision <= 17; ++precision) {
        std::snprintf(digits, sizeof digits, "%.*g", precision, value);
        if (QString(digits).toDouble() == value)
            break;
    }
    return digits;
}

QVariant convertedText(const QString &text, int typeId) {
    bool ok = true;
    QVariant result;
    if (typeId == QMetaType::Bool)
        result = !text.isEmpty() && text != "0" && text.toUpper() != "FALSE";
    else if (typeId == QMetaType::Int)
        result = text.toInt(&ok);
    else if (typeId == QMetaType::UInt)
        result = uint(text.toLongLong(&ok));
    else if (typeId == QMetaType::LongLong)
        result = text.toLongLong(&ok);
    else if (typeId == QMetaType::Double)
        result = text.toDouble(&ok);
    else if (typeId == QMetaType::QString)
        result = text;
    else if (typeId == QMetaType::QByteArray)
        result = text.toUtf8();
    return ok ? result : QVariant();
}

/// Takes one number in each of the three forms that it may be wanted in.
QVariant convertedNumber(qint64 whole, double real, const QString &text, int typeId) {
    switch (typeId) {
    case QMetaType::Bool:
        return whole != 0;
    case QMetaType::Int:
        return int(whole);
    case QMetaType::UInt:
        return uint(whole);
    case QMetaType::LongLong:
        return whole;
    case QMetaType::Double:
        return real;
    default:
        return convertedText(text, typeId);
    }
}

QVariant convertedInteger(qint64 value, int typeId) {
    return convertedNumber(value, double(value), QString::number(value), typeId);
}

/// Invalid if there is no such conversion.
QVariant converted(const QVariant &from, int typeId) {
    switch (from.userType()) {
    case QMetaType::Bool:
        return convertedNumber(held<bool>(from), held<bool>(from),
                               held<bool>(from) ? "true" : "false", typeId);
    case QMetaType::Int:
        return convertedInteger(held<int>(from), typeId);
    case QMetaType::UInt:
        return convertedInteger(held<uint>(from), typeId);
    case QMetaType::LongLong:
        return convertedInteger(held<qint64>(from), typeId);
    case QMetaType::Double:
        return convertedNumber(std::llround(held<double>(from)), held<double>(from),
                               exactDigits(held<double>(from)), typeId);
    case QMetaType::QString:
        return convertedText(held<QString>(from), typeId);
    case QMetaType::QByteArray:
        return convertedText(held<QByteArray>(from), typeId);
    default:
        return {};
    }
}

} // namespace

QVariant::QVariant(int typeId, const void *copy)
    : m_value(QMetaType::create(typeId, copy)), m_type(m_value ? typeId : QMetaType::UnknownType) {}

QVariant::~QVariant() {
    QMetaType::destroy(m_type, m_value);
}

void QVariant::swap(QVariant &other) noexcept {
    std::swap(m_value, other.m_value);
    std::swap(m_type, other.m_type);
}

bool QVariant::toBool() const {
    return value<bool>();
}

int QVariant::toInt() const {
    return value<int>();
}

double QVariant::toDouble() const {
    return value<double>();
}

QString QVariant::toString() const {
    return value<QString>();
}

bool QVariant::convert(int typeId) {
    if (typeId == m_type)
        return isValid();
    QVariant result = converted(*this, typeId);
    if (!result.isValid())
        return false;
    swap(result);
    return true;
}

bool QVariant::operator==(const QVariant &other) const {
    if (!isValid() || !other.isValid())
        return isValid() == other.isValid();
    if (m_type >= QMetaType::User)
        return false;
    if (m_type == QMetaType::QObjectStar)
        return other.m_type == m_type && held<QObject *>(*this) == held<QObject *>(other);
    // Rounding must not make 1 equal to 1.2.
    if (other.m_type == QMetaType::Double && m_type != QMetaType::Double)
        return other == *this;
    QVariant same = other;
    return same.convert(m_type) && same.toString() == toString();
}

QDebug operator<<(QDebug debug, const QVariant &variant) {
    if (!variant.isValid())
        return debug << "QVariant(Invalid)";
    const int type = variant.userType();
    const QString quote = type == QMetaType::QString || type == QMetaType::QByteArray ? "\"" : "";
    const QString value =
        type == QMetaType::Double ? QString::number(variant.toDouble()) : variant.toString();
    return debug << qPrintable(QString("QVariant(") + variant.typeName() + ", " + quote + value
                               + quote + ")");
}
