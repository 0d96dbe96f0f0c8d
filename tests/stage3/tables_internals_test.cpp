// The tables from the inside, and the places where MiniQt does more than Qt.

#include "../../stage3_moc_tables/demo/counter.h"
#include "meta/qmetaobject_p.h"
#include "support/messages.h"

#include <gtest/gtest.h>

#include <cstdint>
#include <string>
#include <vector>

/// The tables have an id for this name, but the library has no such type.
struct QLineF {};

namespace tables {

/// The demo's Counter, marked up for the generator.
class Twin : public QObject {
    Q_OBJECT
    Q_PROPERTY(int value READ value WRITE setValue NOTIFY valueChanged)

public:
    int value() const { return m_value; }
    Q_INVOKABLE int add(int step) { return m_value += step; }

public slots:
    void setValue(int value) { m_value = value; }

signals:
    void valueChanged(int newValue);

private:
    int m_value = 0;
};

class Unusual : public Twin {
    Q_OBJECT
    Q_PROPERTY(Wide wide MEMBER wide)
    Q_PROPERTY(Opaque opaque READ opaque)
    Q_PROPERTY(QLineF line READ line WRITE setLine)

public:
    enum Wide : std::int64_t { Below = -2, Above = 2 };
    Q_ENUM(Wide)
    struct Opaque {};

    Q_INVOKABLE Unusual() = default;
    Q_INVOKABLE int last(int, int, int, int, int, int, int, int, int, int, int k) { return k; }
    Opaque opaque() const { return {}; }
    QLineF line() const { return {}; }
    void setLine(QLineF) {}

    Wide wide = Above;
};

/// Returns the whole table of a class whose last section is that of the notify signals.
std::vector<uint> integersOf(const QMetaObject &meta) {
    const QMetaObjectPrivate *header = QMetaObjectPrivate::get(&meta);
    const int end =
        header->propertyData + (miniqt::table::PropertySize + 1) * header->propertyCount;
    return {meta.d.data, meta.d.data + end + 1};
}

TEST(HandWrittenTables, HoldTheSameIntegersAsGeneratedOnes) {
    EXPECT_EQ(integersOf(Counter::staticMetaObject), integersOf(Twin::staticMetaObject));
}

TEST(HandWrittenTables, HoldTheSameStringsButForTheClassName) {
    EXPECT_STREQ(Counter::staticMetaObject.className(), "Counter");
    for (int index = 1; index <= 7; ++index)
        EXPECT_STREQ(Counter::staticMetaObject.d.stringdata[index],
                     Twin::staticMetaObject.d.stringdata[index]);
}

/// Makes every kind of call with every index, one too many included, and notes what happens.
std::vector<int> answersOf(QObject &&object) {
    std::vector<int> answers;
    const auto ask = [&](QMetaObject::Call call, int index) {
        int result = 100 + index;
        int argument = 7;
        void *argv[] = {&result, &argument};
        answers.push_back(object.qt_metacall(call, index, argv));
        answers.push_back(result);
        answers.push_back(object.property("value").toInt());
    };
    const QMetaObject *meta = object.metaObject();
    for (int index = meta->methodOffset(); index <= meta->methodCount(); ++index)
        ask(QMetaObject::InvokeMetaMethod, index);
    for (int index = meta->propertyOffset(); index <= meta->propertyCount(); ++index) {
        for (const auto call : {QMetaObject::ReadProperty, QMetaObject::WriteProperty,
                                QMetaObject::ResetProperty, QMetaObject::QueryPropertyStored})
            ask(call, index);
    }
    return answers;
}

TEST(HandWrittenTables, AnswerMetacallsAsGeneratedOnesDo) {
    EXPECT_EQ(answersOf(Counter()), answersOf(Twin()));
}

TEST(HandWrittenTables, ServeCastsByName) {
    Counter counter;
    EXPECT_EQ(counter.qt_metacast("Counter"), &counter);
    EXPECT_TRUE(counter.inherits("QObject"));
    EXPECT_FALSE(counter.inherits("tables::Twin"));
    EXPECT_FALSE(counter.inherits(nullptr));
}

TEST(MethodLookup, DecodingPointsIntoTheSignature) {
    const char *signature = "f(QMap<int,bool>,void(*)(int,int),int)";
    QArgumentTypeArray types;
    EXPECT_EQ(QMetaObjectPrivate::decodeMethodSignature(signature, types), "f");
    ASSERT_EQ(types.size(), 3);
    EXPECT_EQ(types[0].data(), signature + 2);
    EXPECT_EQ(types[1], "void(*)(int,int)");
    EXPECT_EQ(types[2], "int");
}

TEST(MethodLookup, ARelativeLookupMovesToTheDeclaringClassOnlyOnSuccess) {
    QArgumentTypeArray types;
    types.append("int");
    const QMetaObject *meta = &Unusual::staticMetaObject;
    EXPECT_EQ(QMetaObjectPrivate::indexOfSignalRelative(&meta, "setValue", types), -1);
    EXPECT_EQ(meta, &Unusual::staticMetaObject);
    EXPECT_EQ(QMetaObjectPrivate::indexOfSlotRelative(&meta, "setValue", types), 1);
    EXPECT_EQ(meta, &Twin::staticMetaObject);
}

TEST(MethodLookup, ANullNameFindsNothing) {
    const QMetaObject &meta = Unusual::staticMetaObject;
    EXPECT_EQ(meta.indexOfMethod(nullptr), -1);
    EXPECT_EQ(meta.indexOfConstructor(nullptr), -1);
    EXPECT_EQ(meta.indexOfProperty(nullptr), -1);
    EXPECT_EQ(meta.indexOfEnumerator(nullptr), -1);
    EXPECT_FALSE(QMetaObject::checkConnectArgs(nullptr, "f()"));
    EXPECT_FALSE(QMetaObject::checkConnectArgs("f()", "no parentheses"));
}

TEST(BeyondQt, ACallCanHaveMoreThanTenArguments) {
    Unusual object;
    int result = 0;
    const int zero = 0;
    const auto pad = Q_ARG(int, zero);
    EXPECT_TRUE(QMetaObject::invokeMethod(&object, "last", Q_RETURN_ARG(int, result), pad, pad, pad,
                                          pad, pad, pad, pad, pad, pad, pad, Q_ARG(int, 11)));
    EXPECT_EQ(result, 11);
}

TEST(BeyondQt, AMethodIsNotCalledOnAnObjectOfAnotherClass) {
    const MessageCapture messages;
    const QMetaObject &twin = Twin::staticMetaObject;
    QObject stranger;
    EXPECT_FALSE(twin.method(twin.indexOfMethod("add(int)")).invoke(&stranger, Q_ARG(int, 1)));
    EXPECT_TRUE(
        messages.warned("Cannot call tables::Twin::add(int) on an object of class QObject"));
}

TEST(BeyondQt, AConstructorCannotBeInvokedOnAnObject) {
    Unusual object;
    const QMetaMethod constructor = Unusual::staticMetaObject.constructor(0);
    EXPECT_EQ(constructor.methodIndex(), 0);
    EXPECT_FALSE(constructor.invoke(&object));
}

TEST(BeyondQt, AnEnumWiderThanAnIntIsReadAndWrittenWithinBounds) {
    Unusual object;
    EXPECT_EQ(object.property("wide").toInt(), 2);
    EXPECT_TRUE(object.setProperty("wide", "Below"));
    EXPECT_EQ(object.wide, Unusual::Below);
}

TEST(BeyondQt, ABuiltInTypeThatMiniQtLacksCountsAsUnregistered) {
    const MessageCapture messages;
    Unusual object;
    EXPECT_FALSE(object.setProperty("line", QVariant()));
    EXPECT_FALSE(object.property("line").isValid());
    EXPECT_TRUE(messages.warned("unregistered datatype 'QLineF'"));
}

TEST(Advice, FollowsAFailedCallByName) {
    const MessageCapture messages;
    Twin twin;
    QMetaObject::invokeMethod(&twin, "value");
    EXPECT_TRUE(messages.noted("Q_INVOKABLE"));
    QMetaObject::invokeMethod(&twin, "add(int)", Q_ARG(int, 1));
    EXPECT_TRUE(messages.noted("without parentheses"));
}

TEST(Advice, FollowsAFailedRead) {
    const MessageCapture messages;
    EXPECT_FALSE(Unusual().property("opaque").isValid());
    EXPECT_TRUE(messages.noted("Q_DECLARE_METATYPE(Opaque)"));
}

} // namespace tables

#include "tables_internals_test.moc"
