// What QDebug can only print by asking the meta-object system.
#include "support/qdebug.h"

#include "meta/qmetaobject.h"
#include "object/qobject.h"
#include "types/variantconversion_p.h"

namespace {

void debugVariantValue(QDebug &debug, const QVariant &variant) {
    const int type = variant.userType();
    if (QMetaType::debugStream(debug, variant.constData(), type))
        return;
    if (type == QMetaType::QByteArray)
        debug << variant.toByteArray();
    else if (type == QMetaType::QChar)
        debug << variant.toChar();
    else if (type == QMetaType::QStringList)
        debug << variant.toStringList();
    else if (type == QMetaType::QVariantList)
        debug << variant.toList();
    else if (type == QMetaType::QVariantMap)
        debug << variant.toMap();
    else if (type == QMetaType::QVariantHash)
        debug << variant.toHash();
    else if (type == QMetaType::Nullptr)
        debug << nullptr;
    else if (type == QMetaType::VoidStar)
        debug << miniqt::pointerIn(variant);
    else if (type == QMetaType::SChar || type == QMetaType::UChar)
        debug << variant.toInt();
    else if (miniqt::isFloatingType(type))
        debug << variant.toDouble();
    else if (miniqt::isNumberType(type))
        debug << qPrintable(variant.toString());
    else if (variant.canConvert<QObject *>())
        debug << variant.value<QObject *>();
    else if (QVariant text = variant; text.convert(QMetaType::QString))
        debug << text.toString();
}

QMetaEnum enumeratorCalled(const QMetaObject *scope, const char *name) {
    return scope->enumerator(scope->indexOfEnumerator(name));
}

QString namesOfBits(uint bits) {
    QStringList names;
    for (uint bit = 1; bit != 0; bit <<= 1) {
        if (bits & bit)
            names.append("0x" + QString::number(bit, 16));
    }
    return names.join('|');
}

} // namespace

QDebug operator<<(QDebug debug, const QObject *object) {
    const QDebugStateSaver saver(debug);
    debug.nospace() << (object ? object->metaObject()->className() : "QObject");
    debug << '(' << static_cast<const void *>(object);
    if (object && !object->objectName().isEmpty())
        debug << ", name = " << object->objectName();
    return debug << ')';
}

QDebug operator<<(QDebug debug, QVariant::Type type) {
    const QDebugStateSaver saver(debug);
    return debug.nospace() << "QVariant::"
                           << (type == QVariant::Invalid ? "Invalid" : QMetaType::typeName(type));
}

QDebug QtPrivate::debugVariant(QDebug debug, const QVariant &variant) {
    if (!variant.isValid())
        return debug << "QVariant(Invalid)";
    const QDebugStateSaver saver(debug);
    debug.nospace() << "QVariant(" << variant.typeName() << ", ";
    debugVariantValue(debug, variant);
    return debug << ')';
}

QDebug QtPrivate::debugEnum(QDebug debug, int value, const QMetaObject *scope, const char *name) {
    const QDebugStateSaver saver(debug);
    const QMetaEnum keys = enumeratorCalled(scope, name);
    const char *key = keys.valueToKey(value);
    debug.nospace() << scope->className() << "::";
    if (!key)
        return debug << keys.enumName() << '(' << value << ')';
    if (keys.isScoped())
        debug << keys.enumName() << "::";
    return debug << key;
}

QDebug QtPrivate::debugFlags(QDebug debug, uint bits, const QMetaObject *scope, const char *name) {
    const QDebugStateSaver saver(debug);
    debug.nospace().noquote() << "QFlags";
    if (!scope)
        return debug << '(' << namesOfBits(bits) << ')';
    const QMetaEnum keys = enumeratorCalled(scope, name);
    debug << '<' << scope->className() << "::" << keys.enumName() << '>';
    return debug << '(' << keys.valueToKeys(static_cast<int>(bits)) << ')';
}
