// JSON values. qjson_text.cpp writes and reads their text.
#include "support/helpers/qjson.h"

#include "support/helpers/valuetype_p.h"

namespace {

template <typename T>
bool letJsonValueBecome() {
    return QMetaType::registerConverter<QJsonValue, T>(
        [](const QJsonValue &value) { return value.toVariant().value<T>(); });
}

[[maybe_unused]] const bool jsonIsKnown =
    miniqt::introduceValueTypes<QJsonValue, QJsonArray, QJsonObject, QJsonDocument>()
    && QMetaType::registerConverter(&QJsonArray::toVariantList)
    && QMetaType::registerConverter(&QJsonObject::toVariantMap)
    && QMetaType::registerConverter<QVariantList, QJsonArray>(QJsonArray::fromVariantList)
    && QMetaType::registerConverter<QVariantMap, QJsonObject>(QJsonObject::fromVariantMap)
    && letJsonValueBecome<bool>() && letJsonValueBecome<int>() && letJsonValueBecome<double>()
    && letJsonValueBecome<QString>();

template <typename Map>
QJsonObject jsonObjectOf(const Map &values) {
    QJsonObject object;
    for (auto item = values.begin(); item != values.end(); ++item)
        object.insert(item.key(), QJsonValue::fromVariant(*item));
    return object;
}

QDebug debugJson(QDebug debug, const char *name, const QJsonDocument &document, bool isEmpty) {
    const QDebugStateSaver saver(debug);
    const QByteArray text = isEmpty ? QByteArray() : document.toJson(QJsonDocument::Compact);
    return debug.nospace() << name << '(' << text.constData() << ')';
}

} // namespace

/// @cond
MINIQT_DEFINE_VALUE_TYPE(QJsonValue)
MINIQT_DEFINE_VALUE_TYPE(QJsonArray)
MINIQT_DEFINE_VALUE_TYPE(QJsonObject)
MINIQT_DEFINE_VALUE_TYPE(QJsonDocument)

QJsonArray::QJsonArray() = default;
QJsonObject::QJsonObject() = default;
QJsonDocument::QJsonDocument() = default;
/// @endcond

QJsonValue::QJsonValue(Type type) : m_type(type) {}
QJsonValue::QJsonValue(bool value) : m_type(Bool), m_value(value) {}
QJsonValue::QJsonValue(int value) : QJsonValue(qint64(value)) {}
QJsonValue::QJsonValue(qint64 value) : m_type(Double), m_value(value) {}
QJsonValue::QJsonValue(const QString &value) : m_type(String), m_value(value) {}
QJsonValue::QJsonValue(QLatin1String value) : QJsonValue(QString(value)) {}
QJsonValue::QJsonValue(const char *value) : QJsonValue(QString(value)) {}
QJsonValue::QJsonValue(const QJsonArray &value) : m_type(Array), m_value(value) {}
QJsonValue::QJsonValue(const QJsonObject &value) : m_type(Object), m_value(value) {}

// A whole number is kept as an integer, however it came.
QJsonValue::QJsonValue(double value) : m_type(Double), m_value(value) {
    if (qAbs(value) <= 0x1p53 && value == static_cast<double>(static_cast<qint64>(value)))
        m_value = static_cast<qint64>(value);
}

QJsonValue QJsonValue::fromVariant(const QVariant &variant) {
    switch (variant.userType()) {
    case QMetaType::Bool:
        return variant.toBool();
    case QMetaType::Short:
    case QMetaType::UShort:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::LongLong:
        return variant.toLongLong();
    case QMetaType::ULongLong:
    case QMetaType::Float:
    case QMetaType::Double:
        return variant.toDouble();
    case QMetaType::QString:
        return variant.toString();
    case QMetaType::QStringList:
    case QMetaType::QVariantList:
    case QMetaType::QJsonArray:
        return QJsonArray::fromVariantList(variant.toList());
    case QMetaType::QVariantMap:
    case QMetaType::QVariantHash:
    case QMetaType::QJsonObject:
        return QJsonObject::fromVariantMap(variant.toMap());
    case QMetaType::QJsonValue:
        return variant.toJsonValue();
    case QMetaType::QJsonDocument:
        return fromVariant(variant.toJsonDocument().toVariant());
    default:
        const QString text = variant.toString();
        return text.isEmpty() ? QJsonValue() : QJsonValue(text);
    }
}

bool QJsonValue::toBool(bool fallback) const {
    return isBool() ? m_value.toBool() : fallback;
}

int QJsonValue::toInt(int fallback) const {
    return isDouble() && m_value.toInt() == m_value.toDouble() ? m_value.toInt() : fallback;
}

double QJsonValue::toDouble(double fallback) const {
    return isDouble() ? m_value.toDouble() : fallback;
}

QString QJsonValue::toString(const QString &fallback) const {
    return isString() ? m_value.toString() : fallback;
}

QJsonArray QJsonValue::toArray() const {
    return m_value.toJsonArray();
}

QJsonObject QJsonValue::toObject() const {
    return m_value.toJsonObject();
}

QVariant QJsonValue::toVariant() const {
    if (isArray())
        return toArray().toVariantList();
    if (isObject())
        return toObject().toVariantMap();
    return isNull() ? QVariant::fromValue(nullptr) : m_value;
}

const QJsonValue QJsonValue::operator[](const QString &key) const {
    return toObject().value(key);
}

const QJsonValue QJsonValue::operator[](int index) const {
    return toArray().at(index);
}

bool QJsonValue::operator==(const QJsonValue &other) const {
    return m_type == other.m_type && m_value == other.m_value;
}

QJsonArray::QJsonArray(std::initializer_list<QJsonValue> values) : QList(values) {}

QJsonArray QJsonArray::fromStringList(const QStringList &texts) {
    return fromVariantList(QVariant(texts).toList());
}

QJsonArray QJsonArray::fromVariantList(const QVariantList &values) {
    QJsonArray array;
    for (const QVariant &value : values)
        array.append(QJsonValue::fromVariant(value));
    return array;
}

QVariantList QJsonArray::toVariantList() const {
    QVariantList values;
    for (const QJsonValue &value : *this)
        values.append(value.toVariant());
    return values;
}

QJsonValue QJsonArray::at(int index) const {
    return value(index, QJsonValue::Undefined);
}

void QJsonArray::append(const QJsonValue &value) {
    QList::append(value);
}

QJsonArray &QJsonArray::operator<<(const QJsonValue &value) {
    append(value);
    return *this;
}

QJsonObject::QJsonObject(std::initializer_list<QPair<QString, QJsonValue>> members) {
    for (const auto &member : members)
        insert(member.first, member.second);
}

QJsonObject QJsonObject::fromVariantMap(const QVariantMap &values) {
    return jsonObjectOf(values);
}

QJsonObject QJsonObject::fromVariantHash(const QVariantHash &values) {
    return jsonObjectOf(values);
}

QVariantMap QJsonObject::toVariantMap() const {
    QVariantMap values;
    for (auto member = begin(); member != end(); ++member)
        values.insert(member.key(), member->toVariant());
    return values;
}

QVariantHash QJsonObject::toVariantHash() const {
    return QVariant(toVariantMap()).toHash();
}

QStringList QJsonObject::keys() const {
    return QMap::keys();
}

QJsonValue QJsonObject::value(const QString &key) const {
    return QMap::value(key, QJsonValue::Undefined);
}

QJsonValue QJsonObject::operator[](const QString &key) const {
    return value(key);
}

QJsonValue &QJsonObject::operator[](const QString &key) {
    return QMap::operator[](key);
}

QJsonDocument::QJsonDocument(const QJsonObject &object) : m_root(object) {}
QJsonDocument::QJsonDocument(const QJsonArray &array) : m_root(array) {}

QJsonDocument QJsonDocument::fromVariant(const QVariant &variant) {
    QJsonDocument document;
    if (const QJsonValue root = QJsonValue::fromVariant(variant); root.isArray() || root.isObject())
        document.m_root = root;
    return document;
}

QVariant QJsonDocument::toVariant() const {
    return isNull() ? QVariant() : m_root.toVariant();
}

QJsonArray QJsonDocument::array() const {
    return m_root.toArray();
}

QJsonObject QJsonDocument::object() const {
    return m_root.toObject();
}

void QJsonDocument::setArray(const QJsonArray &array) {
    m_root = array;
}

void QJsonDocument::setObject(const QJsonObject &object) {
    m_root = object;
}

const QJsonValue QJsonDocument::operator[](const QString &key) const {
    return m_root[key];
}

const QJsonValue QJsonDocument::operator[](int index) const {
    return m_root[index];
}

QDebug operator<<(QDebug debug, const QJsonValue &value) {
    const QDebugStateSaver saver(debug);
    debug.nospace() << "QJsonValue(";
    if (value.isBool())
        debug << "bool, " << value.toBool();
    else if (value.isDouble())
        debug << "double, " << value.toDouble();
    else if (value.isString())
        debug << "string, " << value.toString();
    else if (value.isArray())
        debug << "array, " << value.toArray();
    else if (value.isObject())
        debug << "object, " << value.toObject();
    else
        debug << (value.isNull() ? "null" : "undefined");
    return debug << ')';
}

QDebug operator<<(QDebug debug, const QJsonArray &array) {
    return debugJson(debug, "QJsonArray", QJsonDocument(array), array.isEmpty());
}

QDebug operator<<(QDebug debug, const QJsonObject &object) {
    return debugJson(debug, "QJsonObject", QJsonDocument(object), object.isEmpty());
}

QDebug operator<<(QDebug debug, const QJsonDocument &document) {
    return debugJson(debug, "QJsonDocument", document, document.isNull());
}
