// Types fall into a few families. A conversion reads the source as the widest member of the
// target's family, and then narrows that, so there is one rule per family and not per pair.
#include "types/variantconversion_p.h"

#include "meta/qmetaobject.h"
#include "object/qobject.h"
#include "support/numbertext_p.h"

#include <cmath>

namespace miniqt {
namespace {

enum class TypeFamily { Bool, Integer, Floating, Character, Text, List, Map, Enum, Object, Other };

TypeFamily familyOf(int type) {
    switch (type) {
    case QMetaType::Bool:
        return TypeFamily::Bool;
    case QMetaType::Char:
    case QMetaType::SChar:
    case QMetaType::UChar:
    case QMetaType::Short:
    case QMetaType::UShort:
    case QMetaType::Int:
    case QMetaType::UInt:
    case QMetaType::Long:
    case QMetaType::ULong:
    case QMetaType::LongLong:
    case QMetaType::ULongLong:
        return TypeFamily::Integer;
    case QMetaType::Float:
    case QMetaType::Double:
        return TypeFamily::Floating;
    case QMetaType::QChar:
        return TypeFamily::Character;
    case QMetaType::QString:
    case QMetaType::QByteArray:
        return TypeFamily::Text;
    case QMetaType::QStringList:
    case QMetaType::QVariantList:
        return TypeFamily::List;
    case QMetaType::QVariantMap:
    case QMetaType::QVariantHash:
        return TypeFamily::Map;
    default:
        const QMetaType::TypeFlags flags = QMetaType::typeFlags(type);
        if (flags.testFlag(QMetaType::PointerToQObject))
            return TypeFamily::Object;
        return flags.testFlag(QMetaType::IsEnumeration) ? TypeFamily::Enum : TypeFamily::Other;
    }
}

bool isUnsignedType(int type) {
    return type == QMetaType::UChar || type == QMetaType::UShort || type == QMetaType::UInt
           || type == QMetaType::ULong || type == QMetaType::ULongLong
           || (type == QMetaType::Char && std::is_unsigned_v<char>);
}

bool isCharType(int type) {
    return type == QMetaType::Char || type == QMetaType::SChar || type == QMetaType::UChar;
}

template <typename T>
T bytesAs(const QVariant &variant) {
    T value;
    std::memcpy(&value, variant.constData(), sizeof value); // NOLINT(bugprone-sizeof-expression)
    return value;
}

// Integers and enums are read and written by size, since an enum's type is not known here.
qint64 storedInteger(const QVariant &variant) {
    const bool isUnsigned = isUnsignedType(variant.userType());
    switch (QMetaType::sizeOf(variant.userType())) {
    case 1:
        return isUnsigned ? bytesAs<quint8>(variant) : bytesAs<qint8>(variant);
    case 2:
        return isUnsigned ? bytesAs<quint16>(variant) : bytesAs<qint16>(variant);
    case 4:
        return isUnsigned ? qint64(bytesAs<quint32>(variant)) : bytesAs<qint32>(variant);
    default:
        return bytesAs<qint64>(variant);
    }
}

template <typename Bits>
QVariant variantOfBits(int type, qint64 value) {
    const auto bits = static_cast<Bits>(value);
    QVariant variant(type, nullptr);
    std::memcpy(variant.data(), &bits, sizeof bits);
    return variant;
}

QVariant integerVariant(int type, std::optional<qint64> value) {
    if (!value)
        return {};
    switch (QMetaType::sizeOf(type)) {
    case 1:
        return variantOfBits<quint8>(type, *value);
    case 2:
        return variantOfBits<quint16>(type, *value);
    case 4:
        return variantOfBits<quint32>(type, *value);
    default:
        return variantOfBits<quint64>(type, *value);
    }
}

QMetaEnum metaEnumOfType(int type) {
    const QMetaObject *scope = QMetaType::metaObjectForType(type);
    const QByteArray name = QMetaType::typeName(type);
    return scope ? scope->enumerator(scope->indexOfEnumerator(name.mid(name.lastIndexOf(':') + 1)))
                 : QMetaEnum();
}

// What no qint64 can hold becomes the lowest one, as it does in Qt on x86.
qint64 roundedInteger(double value) {
    return std::fabs(value) < 0x1p63 ? qRound64(value) : std::numeric_limits<qint64>::min();
}

std::optional<qint64> readInteger(const QVariant &from, int target) {
    switch (familyOf(from.userType())) {
    case TypeFamily::Bool:
    case TypeFamily::Integer:
    case TypeFamily::Enum:
        return storedInteger(from);
    case TypeFamily::Floating:
        return roundedInteger(from.toDouble());
    case TypeFamily::Character:
        return from.toChar().unicode();
    case TypeFamily::Text:
        if (isUnsignedType(target))
            return parseUnsigned(from.toString().toStdString(), 10);
        return parseSigned(from.toString().toStdString(), 10);
    default:
        return std::nullopt;
    }
}

std::optional<double> readFloating(const QVariant &from) {
    const int type = from.userType();
    switch (familyOf(type)) {
    case TypeFamily::Bool:
    case TypeFamily::Integer:
        return isUnsignedType(type) ? static_cast<double>(from.toULongLong())
                                    : static_cast<double>(storedInteger(from));
    case TypeFamily::Floating:
        return type == QMetaType::Float ? bytesAs<float>(from) : bytesAs<double>(from);
    case TypeFamily::Text:
        return parseDouble(from.toString().toLower().toStdString());
    default:
        return std::nullopt;
    }
}

// Looks at the list where it is: toStringList() would copy all of it.
std::optional<QString> onlyStringIn(const QVariant &from) {
    const auto &texts = *static_cast<const QStringList *>(from.constData());
    return texts.size() == 1 ? std::optional(texts.first()) : std::nullopt;
}

std::optional<QString> readText(const QVariant &from) {
    const int type = from.userType();
    switch (familyOf(type)) {
    case TypeFamily::Bool:
        return from.toBool() ? "true" : "false";
    case TypeFamily::Integer:
        if (isCharType(type))
            return bytesAs<char>(from);
        return isUnsignedType(type) ? QString::number(from.toULongLong())
                                    : QString::number(storedInteger(from));
    case TypeFamily::Floating:
        return QString::fromStdString(formatShortest(from.toDouble()));
    case TypeFamily::Character:
        return from.toChar();
    case TypeFamily::Text:
        return type == QMetaType::QString ? from.toString() : QString(from.toByteArray());
    case TypeFamily::Enum:
        if (const QMetaEnum keys = metaEnumOfType(type); keys.isValid())
            return keys.valueToKey(from.toInt());
        return std::nullopt;
    default:
        if (type == QMetaType::Nullptr)
            return QString();
        return type == QMetaType::QStringList ? onlyStringIn(from) : std::nullopt;
    }
}

QVariant convertToBool(const QVariant &from) {
    if (familyOf(from.userType()) == TypeFamily::Text) {
        const QString text = from.toString().toLower();
        return !text.isEmpty() && text != "0" && text != "false";
    }
    return from.toLongLong() != 0; // As in Qt, a fraction is rounded first.
}

QVariant convertToFloating(const QVariant &from, int type) {
    const std::optional<double> value = readFloating(from);
    if (!value)
        return {};
    return type == QMetaType::Float ? QVariant(static_cast<float>(*value)) : QVariant(*value);
}

QVariant convertToText(const QVariant &from, int type) {
    const std::optional<QString> text = readText(from);
    if (!text)
        return {};
    if (type == QMetaType::QString)
        return *text;
    return isCharType(from.userType()) ? text->toLatin1() : text->toUtf8();
}

// Returns the function that lists a container of `source`, if one can become a `target`.
QtPrivate::TypeFunction itemListerOf(int source, int target) {
    using QtPrivate::TypeFunctionKind;
    if (target == QMetaType::QVariantList && source == QMetaType::QByteArrayList)
        return QtPrivate::appendItems<QByteArrayList, QByteArray>;
    if (target == QMetaType::QVariantList)
        return typeFunction(TypeFunctionKind::Elements, source);
    return familyOf(target) == TypeFamily::Map
               ? typeFunction(TypeFunctionKind::KeysAndValues, source)
               : nullptr;
}

QVariant convertContainer(const QVariant &from, int type) {
    QVariantList items;
    itemListerOf(from.userType(), type)(from.constData(), &items);
    if (type == QMetaType::QVariantList)
        return items;
    QVariantMap map;
    for (int index = 0; index < items.size(); index += 2)
        map.insert(items.at(index).toString(), items.at(index + 1));
    return type == QMetaType::QVariantMap ? map : convertVariant(map, type);
}

// Each of the three types that can become a list can become only one kind.
QVariant convertToList(const QVariant &from) {
    if (from.userType() == QMetaType::QStringList) {
        const QStringList texts = from.toStringList();
        return QVariantList(texts.begin(), texts.end());
    }
    if (from.userType() == QMetaType::QString)
        return QStringList(from.toString());
    QStringList texts;
    for (const QVariant &item : from.toList())
        texts.append(item.toString());
    return texts;
}

template <typename To, typename From>
QVariant sameItemsAs(const From &items) {
    To result;
    for (auto item = items.begin(); item != items.end(); ++item)
        result.insert(item.key(), *item);
    return result;
}

QVariant convertToEnum(const QVariant &from, int type) {
    if (const QMetaEnum keys = metaEnumOfType(type);
        keys.isValid() && familyOf(from.userType()) == TypeFamily::Text) {
        bool isKey = false;
        const int value = keys.keysToValue(from.toByteArray(), &isKey);
        if (isKey)
            return integerVariant(type, value);
    }
    return integerVariant(type, readInteger(from, type));
}

// The object decides, not the type of the pointer that it was stored through.
bool pointsToInstanceOf(const QVariant &from, int type) {
    if (familyOf(from.userType()) != TypeFamily::Object)
        return false;
    const auto *object = static_cast<const QObject *>(pointerIn(from));
    return !object || object->metaObject()->inherits(QMetaType::metaObjectForType(type));
}

} // namespace

bool isFloatingType(int type) {
    return type == QMetaType::Float || type == QMetaType::Double;
}

bool isNumberType(int type) {
    return type == QMetaType::Bool || isFloatingType(type) || familyOf(type) == TypeFamily::Integer;
}

void *pointerIn(const QVariant &variant) {
    return bytesAs<void *>(variant);
}

bool canConvertVariant(const QVariant &variant, int type) {
    if (QMetaType::hasRegisteredConverterFunction(variant.userType(), type))
        return true;
    const int source = variant.userType();
    if (source == type || itemListerOf(source, type))
        return true;
    const TypeFamily from = familyOf(source);
    const bool isScalar = isNumberType(source) || from == TypeFamily::Text;
    switch (familyOf(type)) {
    case TypeFamily::Bool:
        return isScalar || from == TypeFamily::Character;
    case TypeFamily::Integer:
    case TypeFamily::Enum:
        return isScalar || from == TypeFamily::Character || from == TypeFamily::Enum;
    case TypeFamily::Floating:
        return isScalar;
    case TypeFamily::Character:
        return from == TypeFamily::Integer;
    case TypeFamily::Text:
        if (source == QMetaType::QChar || source == QMetaType::QStringList)
            return type == QMetaType::QString && readText(variant).has_value();
        return isScalar || readText(variant).has_value();
    case TypeFamily::List:
        return from == TypeFamily::List
               || (source == QMetaType::QString && type == QMetaType::QStringList);
    case TypeFamily::Map:
        return from == TypeFamily::Map;
    case TypeFamily::Object:
        return pointsToInstanceOf(variant, type);
    default:
        return false;
    }
}

QVariant convertVariant(const QVariant &variant, int type) {
    if (QMetaType::hasRegisteredConverterFunction(variant.userType(), type)) {
        QVariant result(type, nullptr);
        if (!QMetaType::convert(variant.constData(), variant.userType(), result.data(), type))
            result.clear();
        return result;
    }
    if (!canConvertVariant(variant, type))
        return {};
    if (itemListerOf(variant.userType(), type))
        return convertContainer(variant, type);
    switch (familyOf(type)) {
    case TypeFamily::Bool:
        return convertToBool(variant);
    case TypeFamily::Floating:
        return convertToFloating(variant, type);
    case TypeFamily::Text:
        return convertToText(variant, type);
    case TypeFamily::List:
        return convertToList(variant);
    case TypeFamily::Map:
        return type == QMetaType::QVariantMap ? sameItemsAs<QVariantMap>(variant.toHash())
                                              : sameItemsAs<QVariantHash>(variant.toMap());
    case TypeFamily::Enum:
        return convertToEnum(variant, type);
    case TypeFamily::Object:
        // QObject is always the first base, so a pointer has the same bits at every level.
        return {type, variant.constData()};
    default:
        return integerVariant(type, readInteger(variant, type));
    }
}

} // namespace miniqt
