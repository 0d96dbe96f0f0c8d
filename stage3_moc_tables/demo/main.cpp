// Stage 3: a program that finds out about its own classes while it runs.

#include "counter.h"
#include "lamp.h"

#include <QDebug>
#include <QMetaObject>

#include <cstdio>
#include <memory>

namespace {

void printMessage(QtMsgType type, const QMessageLogContext &, const QString &text) {
    const QString indented = QString(text).replace("\n", "\n   ");
    std::printf("   %s%s\n", type == QtWarningMsg ? "warning: " : "", qPrintable(indented));
}

//! [describe-class]
/// Lists what each class from the root down to @p meta declares, with the absolute indexes.
void describe(const QMetaObject *meta) {
    if (meta->superClass())
        describe(meta->superClass());
    qDebug("class %s", meta->className());
    const char *const kinds[] = {"invokable", "signal", "slot"};
    for (int index = meta->methodOffset(); index < meta->methodCount(); ++index) {
        const QMetaMethod method = meta->method(index);
        qDebug("  method %d: %s %s %s", index, kinds[method.methodType()], method.typeName(),
               method.methodSignature().constData());
    }
    for (int index = meta->propertyOffset(); index < meta->propertyCount(); ++index) {
        const QMetaProperty property = meta->property(index);
        qDebug("  property %d: %s %s", index, property.typeName(), property.name());
    }
}
//! [describe-class]

void showHandWrittenTables() {
    std::puts("1. Counter's tables are written by hand, in demo/counter_tables.cpp.\n"
              "   Given only a QObject pointer, the library reads this from them:");
    Counter counter;
    const QObject *object = &counter;
    describe(object->metaObject());
}

void showCallsByName() {
    std::puts("\n2. A name leads to an index, and qt_static_metacall turns the index into a call.");
    Counter counter;
    //! [call-by-name]
    int sum = 0;
    QMetaObject::invokeMethod(&counter, "setValue", Q_ARG(int, 40));
    QMetaObject::invokeMethod(&counter, "add", Q_RETURN_ARG(int, sum), Q_ARG(int, 2));
    qDebug("setValue(40), then add(2), returns %d", sum);
    //! [call-by-name]

    std::puts("   The compiler cannot check such a call, so a mistake shows only now:");
    QMetaObject::invokeMethod(&counter, "add", Q_ARG(double, 0.5));
}

/// Prints every property of @p object that its own class declares.
void printProperties(const QObject &object) {
    const QMetaObject *meta = object.metaObject();
    for (int index = meta->propertyOffset(); index < meta->propertyCount(); ++index) {
        const QMetaProperty property = meta->property(index);
        qDebug("  %s %s = %s%s", property.typeName(), property.name(),
               qPrintable(property.read(&object).toString()),
               property.isWritable() ? "" : " (read-only)");
    }
}

void showProperties() {
    std::puts("\n3. Lamp's tables come from miniqt-moc. They list its properties:");
    Lamp lamp("desk");
    printProperties(lamp);

    std::puts("   A write by name calls the setter, which limits 250 to 100:");
    lamp.setProperty("brightness", 250);
    printProperties(lamp);
}

void showObjectFromText() {
    std::puts("\n4. With tables, text can make and configure an object, and casts need no RTTI.");
    const std::unique_ptr<QObject> object(
        Lamp::staticMetaObject.newInstance(Q_ARG(QString, "crossing")));
    qDebug("made a %s called \"%s\"", object->metaObject()->className(),
           qPrintable(object->objectName()));

    for (const char *colour : {"Green", "Blue"}) {
        const bool accepted = object->setProperty("colour", colour);
        qDebug("colour = \"%s\": %s", colour, accepted ? "accepted" : "refused");
    }
    if (const Lamp *lamp = qobject_cast<Lamp *>(object.get()))
        qDebug() << "qobject_cast finds a Lamp that shows" << lamp->colour;
}

} // namespace

int main() {
    qInstallMessageHandler(printMessage);
    showHandWrittenTables();
    showCallsByName();
    showProperties();
    showObjectFromText();
    std::puts(
        "\nThe signals are in the tables, but their bodies are empty. Stage 4 connects them.");
}
