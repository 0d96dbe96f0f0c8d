#include "settings.h"

#include <QMetaObject>
#include <QVariant>

//! [settings]
namespace {

QString textOf(const QMetaProperty &property, const QVariant &value) {
    if (property.isFlagType())
        return property.enumerator().valueToKeys(value.toInt());
    if (property.isEnumType())
        return property.enumerator().valueToKey(value.toInt());
    return value.toString();
}

bool applyLine(QObject &object, const QString &line) {
    const int at = line.indexOf('=');
    return at >= 0 && object.setProperty(qPrintable(line.left(at)), line.mid(at + 1));
}

} // namespace

QStringList saveSettings(const QObject &object) {
    const QMetaObject *meta = object.metaObject();
    QStringList lines;
    for (int index = 0; index < meta->propertyCount(); ++index) {
        const QMetaProperty property = meta->property(index);
        if (property.isWritable() && property.isStored())
            lines.append(QString(property.name()) + "=" + textOf(property, property.read(&object)));
    }
    return lines;
}

QStringList loadSettings(QObject &object, const QStringList &lines) {
    QStringList refused;
    for (const QString &line : lines) {
        if (!applyLine(object, line))
            refused.append(line);
    }
    return refused;
}
//! [settings]
