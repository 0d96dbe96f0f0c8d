// Copied from stage3_moc_tables/src/types/qvariant.cpp by ./course sync. Edit it there.
// Storing and comparing the value of a QVariant.
#include "types/qvariant.h"

#include "types/variantconversion_p.h"

#include <cmath>

namespace {

void warnOfUnusableVariantType(int type) {
    if (type == QMetaType::Void) {
        qWarning("Trying to create a QVariant instance of QMetaType::Void type, an invalid "
                 "QVariant will be constructed instead");
    } else if (type != QMetaType::UnknownType) {
        qWarning("Trying to construct an instance of an invalid type, type id: %i", type);
    }
}

bool isNullPointerVariant(const QVariant &variant) {
    const int type = variant.userType();
    const bool isPointer = type == QMetaType::VoidStar
                           || QMetaType::typeFlags(type).testFlag(QMetaType::PointerToQObject);
    return isPointer && miniqt::pointerIn(variant) == nullptr;
}

bool areEqualNumbers(const QVariant &a, const QVariant &b) {
    if (!miniqt::isFloatingType(a.userType()) && !miniqt::isFloatingType(b.userType())) {
        // As in C++, an int meets a uint in 32 bits.
        const bool bothNarrow =
            qMax(QMetaType::sizeOf(a.userType()), QMetaType::sizeOf(b.userType())) <= 4;
        return bothNarrow ? a.toUInt() == b.toUInt() : a.toULongLong() == b.toULongLong();
    }
    const double x = a.toDouble();
    const double y = b.toDouble();
    return x == y || (std::isfinite(x) && std::isfinite(y) && qFuzzyCompare(x, y));
}

} // namespace

//! [variant-from-id]
QVariant::QVariant(int type, const void *copy) {
    const QtPrivate::TypeOperations *operations = QtPrivate::operationsOfType(type);
    if (!operations) {
        warnOfUnusableVariantType(type);
        return;
    }
    if (operations->isSmallAndTrivial)
        operations->construct(m_inline.bytes, copy);
    else
        m_shared.reset(operations->create(copy), operations->destroy);
    m_type = type;
    m_isNull = !copy && type < UserType;
}
//! [variant-from-id]

QVariant::QVariant(const QString &value) : QVariant(String, &value) {}

QVariant::QVariant(const char *value) : QVariant(QString(value)) {}

QVariant::QVariant(QLatin1String value) : QVariant(QString(value)) {}

QVariant::QVariant(const QByteArray &value) : QVariant(ByteArray, &value) {}

QVariant::QVariant(const QStringList &value) : QVariant(StringList, &value) {}

QVariant::QVariant(const QVariantList &value) : QVariant(List, &value) {}

QVariant::QVariant(const QVariantMap &value) : QVariant(Map, &value) {}

QVariant::QVariant(const QVariantHash &value) : QVariant(Hash, &value) {}

void QVariant::swap(QVariant &other) noexcept {
    m_shared.swap(other.m_shared);
    std::swap(m_inline, other.m_inline);
    std::swap(m_type, other.m_type);
    std::swap(m_isNull, other.m_isNull);
}

bool QVariant::isNull() const {
    switch (m_type) {
    case QMetaType::QString:
        return stored<QString>().isNull();
    case QMetaType::QByteArray:
        return stored<QByteArray>().isNull();
    case QMetaType::QChar:
        return stored<QChar>().isNull();
    case QMetaType::QVariant:
        return stored<QVariant>().isNull();
    case QMetaType::Nullptr:
        return true;
    default:
        return m_isNull || isNullPointerVariant(*this);
    }
}

void *QVariant::data() {
    // Counted through a copy: use_count() alone does not order our writes after the last reads of
    // an owner in another thread, and releasing the copy does.
    const bool isShared = std::shared_ptr<void>(m_shared).use_count() > 2;
    if (isShared)
        *this = QVariant(m_type, constData());
    m_isNull = !isValid();
    return const_cast<void *>(constData());
}

bool QVariant::canConvert(int type) const {
    return miniqt::canConvertVariant(*this, type);
}

bool QVariant::convert(int type) {
    if (type == m_type)
        return true;
    const QVariant old = std::move(*this);
    clear();
    if (!old.canConvert(type))
        return false;
    bool ok = false;
    *this = old.m_isNull ? QVariant(type, nullptr) : old.converted(type, &ok);
    m_isNull = !ok;
    return ok;
}

QVariant QVariant::converted(int type, bool *ok) const {
    QVariant result = type == m_type ? *this : miniqt::convertVariant(*this, type);
    if (ok)
        *ok = result.isValid();
    return result.isValid() ? result : QVariant(type, nullptr);
}

int QVariant::toInt(bool *ok) const {
    return to<int>(ok);
}

uint QVariant::toUInt(bool *ok) const {
    return to<uint>(ok);
}

qlonglong QVariant::toLongLong(bool *ok) const {
    return to<qlonglong>(ok);
}

qulonglong QVariant::toULongLong(bool *ok) const {
    return to<qulonglong>(ok);
}

float QVariant::toFloat(bool *ok) const {
    return to<float>(ok);
}

double QVariant::toDouble(bool *ok) const {
    return to<double>(ok);
}

bool QVariant::toBool() const {
    return value<bool>();
}

QChar QVariant::toChar() const {
    return value<QChar>();
}

QString QVariant::toString() const {
    return value<QString>();
}

QByteArray QVariant::toByteArray() const {
    return value<QByteArray>();
}

QStringList QVariant::toStringList() const {
    return value<QStringList>();
}

QVariantList QVariant::toList() const {
    return value<QVariantList>();
}

QVariantMap QVariant::toMap() const {
    return value<QVariantMap>();
}

QVariantHash QVariant::toHash() const {
    return value<QVariantHash>();
}

bool QVariant::equals(const QVariant &other) const {
    if (miniqt::isNumberType(m_type) && miniqt::isNumberType(other.m_type))
        return areEqualNumbers(*this, other);
    if (int order = 0;
        m_type == other.m_type && QMetaType::equals(constData(), other.constData(), m_type, &order))
        return order == 0;
    if (m_type == other.m_type)
        return !isValid() || constData() == other.constData()
               || QtPrivate::operationsOfType(m_type)->equals(constData(), other.constData());
    const bool otherAdapts = other.canConvert(m_type);
    const QVariant &fixed = otherAdapts ? *this : other;
    QVariant adapted = otherAdapts ? other : *this;
    return adapted.convert(fixed.m_type) && fixed.equals(adapted);
}
