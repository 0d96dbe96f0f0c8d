#include "counter.h"
#include "harness.h"

#include <QMetaMethod>

namespace w4 {

const QMetaObject &counter = Counter::staticMetaObject;
const QMetaObject &countdown = Countdown::staticMetaObject;

QMetaMethod find(const QMetaObject &m, const char *signature) {
    const int index = m.indexOfMethod(signature);
    CHECK(index >= 0);
    return m.method(index);
}

TEST("a class's methods are numbered after those of its base classes") {
    CHECK_EQ(QObject::staticMetaObject.methodOffset(), 0);
    CHECK_EQ(counter.methodOffset(), QObject::staticMetaObject.methodCount());
    CHECK_EQ(counter.methodCount(), counter.methodOffset() + 4);
    CHECK_EQ(countdown.methodOffset(), counter.methodCount());
    CHECK_EQ(countdown.methodCount(), countdown.methodOffset() + 3);
}

TEST("a class's signals come before its other methods") {
    CHECK_EQ(counter.method(counter.methodOffset()).name(), "valueChanged");
    CHECK_EQ(countdown.method(countdown.methodOffset()).name(), "finished");
}

TEST("a method knows its name, its return type and its parameters") {
    const QMetaMethod between = find(counter, "between(int,int)");
    CHECK_EQ(between.name(), "between");
    CHECK_EQ(between.typeName(), "int");
    CHECK_EQ(between.parameterCount(), 2);
    const QMetaMethod say = find(countdown, "say(QString)");
    CHECK_EQ(say.parameterTypes().size(), 1);
    CHECK_EQ(say.parameterTypes().at(0), "QString");
    CHECK_EQ(find(counter, "reset()").typeName(), "void");
    CHECK(find(counter, "reset()").parameterTypes().isEmpty());
}

TEST("a signature is the name and the types, with no blanks") {
    CHECK_EQ(find(counter, "between(int,int)").methodSignature(), "between(int,int)");
    CHECK_EQ(find(counter, "reset()").methodSignature(), "reset()");
}

TEST("a method is a signal, a slot or just a method") {
    CHECK(find(counter, "valueChanged(int)").methodType() == QMetaMethod::Signal);
    CHECK(find(counter, "setValue(int)").methodType() == QMetaMethod::Slot);
    CHECK(find(counter, "between(int,int)").methodType() == QMetaMethod::Method);
}

TEST("an inherited method has the same index in the subclass") {
    CHECK_EQ(countdown.indexOfMethod("setValue(int)"), counter.indexOfMethod("setValue(int)"));
    CHECK_EQ(find(countdown, "setValue(int)").methodSignature(), "setValue(int)");
    for (int index = 0; index < countdown.methodCount(); ++index)
        CHECK_EQ(countdown.method(index).methodIndex(), index);
}

TEST("a class's own method hides a base class's with the same signature") {
    CHECK(countdown.indexOfMethod("reset()") >= countdown.methodOffset());
}

TEST("a search finds only the whole signature of a method in the table") {
    CHECK_EQ(counter.indexOfMethod("value()"), -1);
    CHECK_EQ(counter.indexOfMethod("setValue()"), -1);
    CHECK_EQ(counter.indexOfMethod("setValue(QString)"), -1);
    CHECK_EQ(counter.indexOfMethod("finished()"), -1);
}

TEST("indexOfSignal() finds only signals, and indexOfSlot() only slots") {
    CHECK_EQ(countdown.indexOfSignal("valueChanged(int)"), counter.methodOffset());
    CHECK_EQ(countdown.indexOfSlot("setValue(int)"), counter.indexOfMethod("setValue(int)"));
    CHECK_EQ(countdown.indexOfSignal("setValue(int)"), -1);
    CHECK_EQ(countdown.indexOfSlot("finished()"), -1);
    CHECK_EQ(countdown.indexOfSlot("absent()"), -1);
}

TEST("an index out of range gives a method that is not valid") {
    CHECK(counter.method(counter.methodCount() - 1).isValid());
    CHECK(!counter.method(counter.methodCount()).isValid());
    CHECK(!counter.method(-1).isValid());
}

} // namespace w4
