#include "support/printers.h"
#include "valuetypes.h"

#include <gtest/gtest.h>

#include <memory>

// Qt has a class of this name, and MiniQt only its id.
struct QQuaternion {
    double parts[4] = {1, 2, 3, 4};
};
Q_DECLARE_METATYPE(QQuaternion)

namespace support_internals_test {

using namespace values;
using QtPrivate::registerIfDeclared;

class NeverDefined;
struct Undeclared {};
struct WideCollar : Collar {
    double width = 0;
};
struct alignas(64) OverAligned {};

bool holdsValueInline(const QVariant &variant) {
    const auto start = reinterpret_cast<quintptr>(&variant);
    const auto value = reinterpret_cast<quintptr>(variant.constData());
    return value >= start && value < start + sizeof variant;
}

TEST(MetaTypeInternals, RegisterIfDeclaredGivesTheIdsOfKnownTypes) {
    EXPECT_EQ(registerIfDeclared<const QString &>(), QMetaType::QString);
    EXPECT_EQ(registerIfDeclared<Tag>(), qMetaTypeId<Tag>());
    EXPECT_EQ(registerIfDeclared<QList<Dog *>>(), qMetaTypeId<QList<Dog *>>());
}

TEST(MetaTypeInternals, RegisterIfDeclaredCompilesForAnyOtherType) {
    EXPECT_EQ(registerIfDeclared<Undeclared>(), -1);
    EXPECT_EQ(registerIfDeclared<NeverDefined>(), -1);
    EXPECT_EQ(registerIfDeclared<NeverDefined *>(), -1);
    EXPECT_EQ(registerIfDeclared<QList<NeverDefined>>(), -1);
    EXPECT_EQ(registerIfDeclared<std::unique_ptr<int>>(), -1);
    EXPECT_EQ(registerIfDeclared<Dog>(), -1);
    EXPECT_EQ(registerIfDeclared<const Dog *>(), -1);
    EXPECT_EQ(registerIfDeclared<void (*)(int)>(), -1);
}

TEST(MetaTypeInternals, ATypeDoesNotBorrowTheNameOfARelative) {
    EXPECT_EQ(registerIfDeclared<WideCollar>(), -1);
    EXPECT_EQ(registerIfDeclared<Animal::Skill>(), -1);
}

TEST(MetaTypeInternals, AUsersClassFillsTheBuiltInIdOfItsNameBeforeAnyUse) {
    EXPECT_EQ(QMetaType::sizeOf(QMetaType::QQuaternion), int(sizeof(QQuaternion)));
    EXPECT_EQ(QVariant(QMetaType::QQuaternion, nullptr).value<QQuaternion>().parts[3], 4);
    EXPECT_EQ(qMetaTypeId<QQuaternion>(), QMetaType::QQuaternion);
}

TEST(MetaTypeInternalsDeathTest, OneNameForTypesOfTwoSizesEndsTheProgram) {
    qRegisterMetaType<Undeclared>("TwoSizes");
    EXPECT_DEATH(qRegisterMetaType<WideCollar>("TwoSizes"), "Size mismatch for type 'TwoSizes'");
}

TEST(VariantInternals, OnlySmallTrivialValuesAreInline) {
    Dog dog;
    EXPECT_TRUE(holdsValueInline(1.5));
    EXPECT_TRUE(holdsValueInline(QVariant::fromValue(&dog)));
    EXPECT_TRUE(holdsValueInline(QVariant::fromValue(Collar())));
    EXPECT_FALSE(holdsValueInline(QVariant::fromValue(Tracked())));
    EXPECT_FALSE(holdsValueInline("text"));
}

TEST(VariantInternals, AnOverAlignedValueIsAligned) {
    const QVariant variant(qRegisterMetaType<OverAligned>("OverAligned"), nullptr);
    EXPECT_EQ(reinterpret_cast<quintptr>(variant.constData()) % alignof(OverAligned), 0U);
}

TEST(VariantInternals, CanBeAssignedAPartOfItself) {
    QVariant nested = QVariantList{"inner", 2};
    nested = static_cast<const QVariantList *>(nested.constData())->first();
    EXPECT_EQ(nested.toString(), "inner");
}

TEST(VariantInternals, ListsOfPlainValuesAreComparedByElement) {
    EXPECT_EQ(QVariant::fromValue(QList<int>{1, 2}), QVariant::fromValue(QList<int>{1, 2}));
    EXPECT_NE(QVariant::fromValue(QList<int>{1, 2}), QVariant::fromValue(QList<int>{1, 3}));
}

TEST(ListInternals, AnEmptyListOwnsNoMemory) {
    const QList<int> empty;
    EXPECT_EQ(QList<int>(empty).constData(), nullptr);
}

TEST(ListInternals, AQueueReclaimsTheRoomOfWhatItDropped) {
    QList<int> queue{0, 0, 0};
    for (int i = 0; i < 1000; ++i) {
        queue.append(i);
        queue.removeFirst();
        ASSERT_LE(queue.capacity(), 8);
    }
    EXPECT_EQ(queue, (QList<int>{997, 998, 999}));
}

} // namespace support_internals_test
