#include "support/messages.h"
#include "support/printers.h"
#include "valuetypes.h"

#include <gtest/gtest.h>

namespace variant_test {

using namespace values;

TEST(Variant, ADefaultOneIsInvalidAndReadsAsDefaults) {
    const QVariant nothing;
    EXPECT_FALSE(nothing.isValid());
    EXPECT_TRUE(nothing.isNull());
    EXPECT_EQ(nothing.typeName(), nullptr);
    EXPECT_EQ(nothing.toInt(), 0);
    EXPECT_TRUE(nothing.toString().isNull());
    EXPECT_FALSE(nothing.canConvert<int>());
}

TEST(Variant, RemembersItsType) {
    EXPECT_EQ(QVariant(1).type(), QVariant::Int);
    EXPECT_EQ(QVariant("text").type(), QVariant::String);
    EXPECT_EQ(QVariant(1.5F).userType(), QMetaType::Float);
    EXPECT_STREQ(QVariant(true).typeName(), "bool");
    EXPECT_EQ(QVariant::fromValue(Tag()).type(), QVariant::UserType);
    EXPECT_EQ(QVariant::fromValue(Tag()).userType(), qMetaTypeId<Tag>());
    EXPECT_EQ(QVariant::fromValue(QVariant(1)).type(), QVariant::Int);
}

TEST(Variant, IsNullWithoutAValueOrWithANullOne) {
    EXPECT_TRUE(QVariant(QVariant::Int).isNull());
    EXPECT_TRUE(QVariant(QString()).isNull());
    EXPECT_TRUE(QVariant::fromValue<Dog *>(nullptr).isNull());
    EXPECT_FALSE(QVariant(0).isNull());
    EXPECT_FALSE(QVariant("").isNull());
}

TEST(Variant, CanBeMadeFromAnIdAndAnAddress) {
    const Tag tag{"Rex"};
    EXPECT_EQ(QVariant(qMetaTypeId<Tag>(), &tag).value<Tag>().text, "Rex");
    const MessageCapture messages;
    EXPECT_FALSE(QVariant(60000, &tag).isValid());
    EXPECT_TRUE(messages.warned("Trying to construct an instance of an invalid type"));
}

TEST(Variant, WritingThroughDataLeavesCopiesAlone) {
    QVariant original = QString("old");
    const QVariant copy = original;
    *static_cast<QString *>(original.data()) = "new";
    EXPECT_EQ(original.toString(), "new");
    EXPECT_EQ(copy.toString(), "old");
}

TEST(Variant, DestroysWhatItHolds) {
    {
        QVariant first = QVariant::fromValue(Tracked());
        QVariant second = first;
        first.setValue(1);
        EXPECT_EQ(Tracked::alive, 1);
        const QVariant third = std::move(second);
        EXPECT_EQ(qvariant_cast<Tracked>(third).number, 7);
    }
    EXPECT_EQ(Tracked::alive, 0);
}

TEST(Variant, NumbersConvertToEachOther) {
    EXPECT_EQ(QVariant(2.5).toInt(), 3);
    EXPECT_EQ(QVariant(-1).toUInt(), 4294967295U);
    EXPECT_EQ(QVariant(4000000000U).toLongLong(), 4000000000LL);
    EXPECT_EQ(QVariant(~0ULL).toDouble(), 18446744073709551615.0);
    EXPECT_EQ(QVariant(true).toDouble(), 1.0);
    EXPECT_EQ(QVariant(-4).value<short>(), -4);
    EXPECT_TRUE(QVariant(0.6).toBool());
    EXPECT_FALSE(QVariant(0.4).toBool());
}

TEST(Variant, NumbersBecomeTheShortestText) {
    EXPECT_EQ(QVariant(-7).toString(), "-7");
    EXPECT_EQ(QVariant(true).toByteArray(), "true");
    EXPECT_EQ(QVariant(0.1).toString(), "0.1");
    EXPECT_EQ(QVariant(0.1 + 0.2).toString(), "0.30000000000000004");
    EXPECT_EQ(QVariant(100000.0).toString(), "100000");
    EXPECT_EQ(QVariant(1e6).toString(), "1e+06");
}

TEST(Variant, TextBecomesANumberIfItIsOne) {
    bool ok = false;
    EXPECT_EQ(QVariant("42").toInt(&ok), 42);
    EXPECT_TRUE(ok);
    EXPECT_EQ(QVariant("2.5").toInt(&ok), 0);
    EXPECT_FALSE(ok);
    EXPECT_EQ(QVariant(QByteArray("2.5")).toDouble(), 2.5);
}

TEST(Variant, TextIsTrueUnlessEmptyZeroOrFalse) {
    for (const char *text : {"", "0", "false", "FALSE"})
        EXPECT_FALSE(QVariant(text).toBool()) << text;
    EXPECT_TRUE(QVariant("no").toBool());
}

TEST(Variant, ListsConvertElementByElement) {
    EXPECT_EQ(QVariant(QVariantList{1, "a"}).toStringList(), (QStringList{"1", "a"}));
    EXPECT_EQ(QVariant(QStringList{"a", "b"}).toList().last(), QVariant("b"));
    EXPECT_EQ(QVariant("a").toStringList(), QStringList{"a"});
    EXPECT_EQ(QVariant(QStringList{"a"}).toString(), "a");
    EXPECT_TRUE(QVariant(QStringList{"a", "b"}).toString().isNull());
}

TEST(Variant, ConvertChangesTheType) {
    QVariant value = "12";
    EXPECT_TRUE(value.convert(QMetaType::Int));
    EXPECT_EQ(value.type(), QVariant::Int);
    EXPECT_EQ(value.toInt(), 12);
}

TEST(Variant, ABadValueConvertsToNullAndABadTypeToInvalid) {
    QVariant badValue = "twelve";
    EXPECT_TRUE(badValue.canConvert<int>());
    EXPECT_FALSE(badValue.convert(QMetaType::Int));
    EXPECT_EQ(badValue.type(), QVariant::Int);
    EXPECT_TRUE(badValue.isNull());

    QVariant badType = 12;
    EXPECT_FALSE(badType.convert(qMetaTypeId<Tag>()));
    EXPECT_FALSE(badType.isValid());
}

TEST(Variant, EnumsConvertToAndFromIntegers) {
    EXPECT_EQ(QVariant::fromValue(Curly).toInt(), 1);
    EXPECT_EQ(QVariant(4).value<Animal::Mood>(), Animal::Asleep);
}

TEST(Variant, EnumsWithKeysConvertToAndFromText) {
    EXPECT_EQ(QVariant::fromValue(Animal::Hungry).toString(), "Hungry");
    EXPECT_EQ(QVariant("Large").value<Animal::Size>(), Animal::Size::Large);
    EXPECT_FALSE(QVariant("Furious").convert(qMetaTypeId<Animal::Mood>()));
}

TEST(Variant, ObjectPointersConvertUpAndDownButNotAcross) {
    Dog dog;
    EXPECT_EQ(QVariant::fromValue(&dog).value<QObject *>(), &dog);
    const QVariant asObject = QVariant::fromValue<QObject *>(&dog);
    EXPECT_EQ(asObject.value<Dog *>(), &dog);
    EXPECT_EQ(asObject.value<Cat *>(), nullptr);
    EXPECT_FALSE(asObject.canConvert<Cat *>());
    EXPECT_EQ(QVariant(1).value<QObject *>(), nullptr);
}

TEST(Variant, TheWrongUserTypeReadsAsADefault) {
    EXPECT_EQ(QVariant::fromValue(Tag{"Rex"}).value<Tracked>().number, 7);
}

TEST(Variant, EqualityConvertsFirst) {
    EXPECT_EQ(QVariant(), QVariant());
    EXPECT_EQ(QVariant(1), QVariant(1.0));
    EXPECT_EQ(QVariant(1), QVariant("1"));
    EXPECT_EQ(QVariant(0.1 + 0.2), QVariant(0.3));
    EXPECT_EQ(QVariant(QVariantList{1, "a"}), QVariant(QVariantList{1, "a"}));
    EXPECT_NE(QVariant(1), QVariant(1.4));
    EXPECT_NE(QVariant(0), QVariant());
    EXPECT_NE(QVariant(0), QVariant("x"));
    EXPECT_NE(QVariant("a"), QVariant("b"));
}

TEST(Variant, UserTypesAreEqualWhenCopiedOrBytewiseAlike) {
    const QVariant tag = QVariant::fromValue(Tag{"Rex"});
    EXPECT_EQ(tag, QVariant(tag));
    EXPECT_EQ(QVariant::fromValue(Collar{3}), QVariant::fromValue(Collar{3}));
    EXPECT_NE(QVariant::fromValue(Collar{3}), QVariant::fromValue(Collar{4}));
}

} // namespace variant_test
