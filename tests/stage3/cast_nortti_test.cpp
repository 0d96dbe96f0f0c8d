// This file is compiled with -fno-rtti, where a dynamic_cast would be an error.

#include "shapes.h"

#include <gtest/gtest.h>

namespace shapes {

TEST(ObjectCast, SucceedsForTheObjectsClassAndItsBases) {
    Circle circle;
    QObject *object = &circle;
    EXPECT_EQ(qobject_cast<Circle *>(object), &circle);
    EXPECT_EQ(qobject_cast<Shape *>(object), &circle);
    EXPECT_EQ(qobject_cast<QObject *>(object), &circle);
}

TEST(ObjectCast, GivesNullForASiblingOrASubclass) {
    Circle circle;
    Shape shape;
    EXPECT_EQ(qobject_cast<Square *>(&circle), nullptr);
    EXPECT_EQ(qobject_cast<Circle *>(&shape), nullptr);
}

TEST(ObjectCast, GivesNullForNull) {
    QObject *nothing = nullptr;
    EXPECT_EQ(qobject_cast<Circle *>(nothing), nullptr);
    EXPECT_EQ(qobject_cast<Printable *>(nothing), nullptr);
}

TEST(ObjectCast, KeepsConst) {
    const Circle circle;
    const QObject *object = &circle;
    EXPECT_EQ(qobject_cast<const Circle *>(object), &circle);
    EXPECT_EQ(qobject_cast<const Square *>(object), nullptr);
}

TEST(ObjectCast, CrossesOverToAnInterface) {
    Ring ring;
    QObject *object = &ring;
    Printable *printable = qobject_cast<Printable *>(object);
    ASSERT_EQ(printable, static_cast<Printable *>(&ring));
    EXPECT_EQ(printable->pages(), 3);
}

TEST(ObjectCast, CrossesOverToAnInterfaceFromAConstObject) {
    Circle circle;
    const QObject *object = &circle;
    EXPECT_EQ(qobject_cast<Printable *>(object), static_cast<Printable *>(&circle));
}

TEST(ObjectCast, KnowsOnlyTheInterfacesThatTheClassLists) {
    Circle circle;
    Square square;
    EXPECT_EQ(qobject_cast<Scalable *>(&circle), nullptr);
    EXPECT_EQ(qobject_cast<Printable *>(&square), nullptr);
}

} // namespace shapes
