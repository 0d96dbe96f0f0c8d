#include "support/messages.h"
#include "support/printers.h"
#include "valuetypes.h"

#include <gtest/gtest.h>

namespace metatype_test {

using namespace values;

struct Undeclared {
    double weight = 1.5;
};

template <typename T>
struct Box {
    T content;
};

struct Early {};

} // namespace metatype_test

Q_DECLARE_METATYPE(metatype_test::Box<char *>)
Q_DECLARE_METATYPE(metatype_test::Early)

namespace metatype_test {

const int idBeforeMain = qMetaTypeId<Early>();

template <typename T>
const char *nameOf() {
    return QMetaType::typeName(qMetaTypeId<T>());
}

TEST(MetaType, BuiltInTypesHaveFixedIds) {
    static_assert(qMetaTypeId<int>() == 2);
    EXPECT_EQ(qMetaTypeId<QString>(), 10);
    EXPECT_EQ(qMetaTypeId<QObject *>(), 39);
    EXPECT_EQ(qMetaTypeId<QVariantList>(), QMetaType::QVariantList);
    EXPECT_EQ(QMetaType::type("void"), QMetaType::Void);
    EXPECT_EQ(QMetaType::type("QRect"), 19);
    EXPECT_EQ(QMetaType::sizeOf(QMetaType::Short), int(sizeof(short)));
}

TEST(MetaType, OtherSpellingsLeadToTheSameType) {
    EXPECT_EQ(QMetaType::type("qreal"), QMetaType::Double);
    EXPECT_EQ(QMetaType::type("unsigned int"), QMetaType::UInt);
    EXPECT_EQ(QMetaType::type("const QString &"), QMetaType::QString);
    EXPECT_STREQ(QMetaType::typeName(QMetaType::type("qint64")), "qlonglong");
}

TEST(MetaType, UnknownNamesAndIdsGiveNothing) {
    EXPECT_EQ(QMetaType::type("NoSuchType"), QMetaType::UnknownType);
    EXPECT_EQ(QMetaType::type(""), QMetaType::UnknownType);
    EXPECT_EQ(QMetaType::type(nullptr), QMetaType::UnknownType);
    for (const int id : {-1, 0, 60, 500, 60000, 1000000}) {
        EXPECT_FALSE(QMetaType::isRegistered(id)) << id;
        EXPECT_EQ(QMetaType::typeName(id), nullptr) << id;
        EXPECT_EQ(QMetaType::sizeOf(id), 0) << id;
        EXPECT_EQ(QMetaType::create(id), nullptr) << id;
    }
}

TEST(MetaType, ADeclaredTypeGetsOneUserId) {
    const int id = qMetaTypeId<Tag>();
    EXPECT_GE(id, QMetaType::User);
    EXPECT_NE(id, qMetaTypeId<Tracked>());
    EXPECT_EQ(qRegisterMetaType<Tag>(), id);
    EXPECT_EQ(QMetaType::type("values::Tag"), id);
    EXPECT_EQ(QMetaType::sizeOf(id), int(sizeof(Tag)));
}

TEST(MetaType, ADeclaredNameIsNormalised) {
    EXPECT_STREQ(nameOf<Box<char *>>(), "metatype_test::Box<char*>");
}

TEST(MetaType, ATypeCanBeRegisteredBeforeMain) {
    EXPECT_STREQ(QMetaType::typeName(idBeforeMain), "metatype_test::Early");
}

TEST(MetaType, AnUndeclaredTypeCanBeRegisteredByName) {
    const int id = qRegisterMetaType<Undeclared>("Undeclared");
    EXPECT_EQ(QMetaType::type("Undeclared"), id);
    EXPECT_EQ(qRegisterMetaType<Undeclared>("Undeclared"), id);
    EXPECT_EQ(static_cast<const Undeclared *>(QVariant(id, nullptr).constData())->weight, 1.5);
}

TEST(MetaType, ASecondNameIsAnAlias) {
    EXPECT_EQ(qRegisterMetaType<Tag>("NameTag"), qMetaTypeId<Tag>());
    EXPECT_EQ(QMetaType::type("NameTag"), qMetaTypeId<Tag>());
    EXPECT_STREQ(nameOf<Tag>(), "values::Tag");
    qRegisterMetaType<int>("Kilograms");
    EXPECT_EQ(QMetaType::type("Kilograms"), QMetaType::Int);
}

TEST(MetaType, AnAliasKeepsItsFirstMeaning) {
    qRegisterMetaType<Tag>("Contested");
    const MessageCapture messages;
    EXPECT_EQ(qRegisterMetaType<Coat>("Contested"), qMetaTypeId<Tag>());
    EXPECT_TRUE(messages.warned("Type name 'Contested' previously registered as typedef of"));
}

TEST(MetaType, CreateAndDestroyRunTheTypesOwnFunctions) {
    const int id = qMetaTypeId<Tracked>();
    auto *fresh = static_cast<Tracked *>(QMetaType::create(id));
    EXPECT_EQ(fresh->number, 7);
    fresh->number = 8;
    auto *copy = static_cast<Tracked *>(QMetaType::create(id, fresh));
    EXPECT_EQ(copy->number, 8);
    EXPECT_EQ(Tracked::alive, 2);
    QMetaType::destroy(id, fresh);
    QMetaType::destroy(id, copy);
    EXPECT_EQ(Tracked::alive, 0);
}

TEST(MetaType, ConstructAndDestructUseTheCallersMemory) {
    alignas(Tracked) unsigned char memory[sizeof(Tracked)];
    EXPECT_EQ(QMetaType::construct(qMetaTypeId<Tracked>(), memory, nullptr), memory);
    EXPECT_EQ(Tracked::alive, 1);
    QMetaType::destruct(qMetaTypeId<Tracked>(), memory);
    EXPECT_EQ(Tracked::alive, 0);
}

TEST(MetaType, TypesWithAMetaObjectNeedNoDeclaration) {
    EXPECT_STREQ(nameOf<Dog *>(), "values::Dog*");
    EXPECT_STREQ(nameOf<Animal::Mood>(), "values::Animal::Mood");
    EXPECT_STREQ(nameOf<Animal::Skills>(), "values::Animal::Skills");
    EXPECT_STREQ(nameOf<Collar>(), "values::Collar");
    EXPECT_STREQ(nameOf<Collar *>(), "values::Collar*");
}

TEST(MetaType, ListsOfKnownTypesNeedNoDeclaration) {
    EXPECT_STREQ(nameOf<QList<Dog *>>(), "QList<values::Dog*>");
    EXPECT_STREQ(nameOf<QList<QList<int>>>(), "QList<QList<int> >");
    const int id = qMetaTypeId<QVector<double>>();
    EXPECT_EQ(QMetaType::type("QVector<double>"), id);
}

TEST(MetaType, FlagsSayWhatKindOfTypeItIs) {
    const auto kindOf = [](int id) {
        return int(QMetaType::typeFlags(id)
                   & (QMetaType::PointerToQObject | QMetaType::IsEnumeration | QMetaType::IsGadget
                      | QMetaType::PointerToGadget));
    };
    EXPECT_EQ(kindOf(qMetaTypeId<Dog *>()), QMetaType::PointerToQObject);
    EXPECT_EQ(kindOf(QMetaType::QObjectStar), QMetaType::PointerToQObject);
    EXPECT_EQ(kindOf(qMetaTypeId<Coat>()), QMetaType::IsEnumeration);
    EXPECT_EQ(kindOf(qMetaTypeId<Collar>()), QMetaType::IsGadget);
    EXPECT_EQ(kindOf(qMetaTypeId<Collar *>()), QMetaType::PointerToGadget);
    EXPECT_EQ(kindOf(qMetaTypeId<Tag>()), 0);
}

TEST(MetaType, AnIdLeadsToTheRelatedMetaObject) {
    EXPECT_EQ(QMetaType::metaObjectForType(qMetaTypeId<Dog *>()), &Dog::staticMetaObject);
    EXPECT_EQ(QMetaType::metaObjectForType(qMetaTypeId<Animal::Mood>()), &Animal::staticMetaObject);
    EXPECT_EQ(QMetaType::fromType<Collar>().metaObject(), &Collar::staticMetaObject);
    EXPECT_EQ(QMetaType::metaObjectForType(qMetaTypeId<Tag>()), nullptr);
}

} // namespace metatype_test
