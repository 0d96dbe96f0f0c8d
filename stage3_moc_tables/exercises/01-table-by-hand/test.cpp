#include "counter.h"

#include "meta/qmetaobject_p.h"

#include <QMetaObject>

#include <gtest/gtest.h>

#include <string>

namespace {

namespace table = miniqt::table;

const QMetaObject &meta = Counter::staticMetaObject;

const QMetaObjectPrivate &header() {
    return *QMetaObjectPrivate::get(&meta);
}

QMetaMethod methodInRow(int row) {
    return meta.method(meta.methodOffset() + row);
}

std::string declarationInRow(int row) {
    const QMetaMethod method = methodInRow(row);
    const QByteArray text = QByteArray(method.typeName()) + ' ' + method.name() + '('
                            + method.parameterTypes().value(0) + ' '
                            + method.parameterNames().value(0) + ')';
    return text.toStdString();
}

TEST(Table, TheHeaderCountsTheMembers) {
    EXPECT_STREQ(meta.className(), "Counter");
    EXPECT_EQ(meta.methodCount() - meta.methodOffset(), 3);
    EXPECT_EQ(meta.propertyCount() - meta.propertyOffset(), 1);
    EXPECT_EQ(meta.classInfoCount() + meta.enumeratorCount() + meta.constructorCount(), 0);
}

TEST(Table, TheHeaderHasTheRevisionAndZerosForWhatIsMissing) {
    EXPECT_EQ(header().revision, table::Revision);
    EXPECT_EQ(header().classInfoData, 0) << "an empty section has the position 0";
    EXPECT_EQ(header().enumeratorData, 0) << "an empty section has the position 0";
    EXPECT_EQ(header().constructorData, 0) << "an empty section has the position 0";
    EXPECT_EQ(header().flags, 0);
}

TEST(Table, EachRowHasAKindAndAnEmptyTag) {
    EXPECT_EQ(methodInRow(0).methodType(), QMetaMethod::Signal);
    EXPECT_EQ(methodInRow(1).methodType(), QMetaMethod::Slot);
    EXPECT_EQ(methodInRow(2).methodType(), QMetaMethod::Method);
    for (int row = 0; row < 3; ++row) {
        EXPECT_EQ(methodInRow(row).access(), QMetaMethod::Public) << "in row " << row;
        EXPECT_EQ(methodInRow(row).attributes(), 0) << "row " << row << " has a flag too many";
        EXPECT_STREQ(methodInRow(row).tag(), "") << "in row " << row;
    }
}

TEST(Table, EachRowLeadsToItsParameters) {
    for (int row = 0; row < 3; ++row)
        ASSERT_EQ(methodInRow(row).parameterCount(), 1) << "in row " << row;
    EXPECT_EQ(declarationInRow(0), "void valueChanged(int newValue)");
    EXPECT_EQ(declarationInRow(1), "void setValue(int value)");
    EXPECT_EQ(declarationInRow(2), "int add(int step)");
}

TEST(Table, TheHeaderSaysThatOnlyTheFirstRowIsASignal) {
    // Not indexOfSignal(): in a handout, that does not work until exercise 3.7 is done.
    EXPECT_EQ(header().signalCount, 1);
}

TEST(Table, ThePropertyHasANameATypeAndItsFlags) {
    const QMetaProperty property = meta.property(meta.propertyOffset());
    ASSERT_STREQ(property.name(), "value") << "does the header give the position of its row?";
    EXPECT_STREQ(property.typeName(), "int");
    EXPECT_TRUE(property.isReadable() && property.isWritable() && property.hasStdCppSet());
    EXPECT_TRUE(property.isDesignable() && property.isScriptable() && property.isStored());
}

TEST(Table, ThePropertyLeadsToItsSignal) {
    EXPECT_EQ(meta.property(meta.propertyOffset()).notifySignalIndex(), meta.methodOffset());
}

TEST(Table, ThePropertyHasExactlyTheListedFlags) {
    using namespace table;
    EXPECT_EQ(meta.d.data[header().propertyData + PropertyFlags],
              Readable | Writable | StdCppSet | Notify | Designable | Scriptable | Stored
                  | ResolveEditable);
}

// If the table is too short, AddressSanitizer reports the read past its end.
TEST(Table, AClosingZeroFollowsTheNotifySignal) {
    const int notifySignal = header().propertyData + table::PropertySize;
    EXPECT_EQ(meta.d.data[notifySignal + 1], 0U);
}

} // namespace
