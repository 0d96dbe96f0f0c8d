#include "harness.h"
#include "printer.h"

#include <QMetaMethod>

namespace w7 {

const QMetaObject &printer = Printer::staticMetaObject;

TEST("moc lists signals, slots and invokables, and no other member") {
    CHECK(printer.indexOfSlot("print(int)") >= 0);
    CHECK(printer.indexOfSignal("emptied()") >= 0);
    CHECK(printer.indexOfMethod("model()") >= 0);
    CHECK_EQ(printer.indexOfMethod("notASlot()"), -1);
    CHECK_EQ(printer.indexOfMethod("hidden()"), -1);
    CHECK_EQ(printer.methodCount() - printer.methodOffset(), 11);
}

TEST("signals come first in the table, wherever they stand in the class") {
    CHECK_EQ(printer.method(printer.methodOffset()).methodSignature(), "jammed(int,QString)");
    CHECK_EQ(printer.method(printer.methodOffset() + 1).methodSignature(), "emptied()");
}

TEST("Q_INVOKABLE marks one function, which is not a slot") {
    const QMetaMethod model = printer.method(printer.indexOfMethod("model()"));
    CHECK(model.methodType() == QMetaMethod::Method);
    CHECK_EQ(model.typeName(), "QString");
}

TEST("a parameter's name is left out, and a parameter need not have one") {
    CHECK(printer.indexOfSlot("feed(office::Page)") >= 0);
    CHECK(printer.indexOfSlot("unnamed(int,office::Page,QObject*)") >= 0);
}

TEST("a comma between angle brackets does not start a parameter") {
    const int index = printer.indexOfSlot("range(std::pair<int,int>)");
    CHECK(index >= 0);
    CHECK_EQ(printer.method(index).parameterCount(), 1);
}

TEST("virtual and static are no part of the return type, and (void) is no parameter") {
    CHECK(printer.indexOfSlot("clean()") >= 0);
    CHECK(printer.indexOfSlot("beep()") >= 0);
    CHECK_EQ(printer.method(printer.indexOfSlot("clean()")).typeName(), "void");
    CHECK_EQ(printer.method(printer.indexOfSlot("beep()")).typeName(), "void");
}

TEST("the generated code calls each overload with its own arguments") {
    Printer object;
    QMetaObject::invokeMethod(&object, "print", Q_ARG(int, 2));
    QMetaObject::invokeMethod(&object, "print", Q_ARG(QString, "letter"), Q_ARG(int, 3));
    QMetaObject::invokeMethod(&object, "feed", Q_ARG(office::Page, office::Page{4}));
    CHECK_EQ(notes(), "copies 2, letter 3, page 4");
}

TEST("the generated code calls private slots, and returns results if they are wanted") {
    Printer object;
    bool isReady = false;
    CHECK(QMetaObject::invokeMethod(&object, "isReady", Q_RETURN_ARG(bool, isReady)));
    CHECK(isReady);
    CHECK(QMetaObject::invokeMethod(&object, "model"));
}

TEST("a virtual slot runs the subclass's version") {
    ColourPrinter object;
    QMetaObject::invokeMethod(&object, "clean");
    CHECK_EQ(notes(), "ColourPrinter cleans");
}

TEST("moc defines the signals, so they can be called") {
    Printer object;
    emit object.jammed(1, "paper");
    CHECK(QMetaObject::invokeMethod(&object, "emptied"));
}

TEST("moc fails if a class has signals or slots and lacks Q_OBJECT") {
    const MocRun run = runMoc("class Mute : public QObject { signals: void said(); };\n");
    CHECK(run.status != 0);
    CHECK_CONTAINS(run.errors, "Q_OBJECT");
}

} // namespace w7
