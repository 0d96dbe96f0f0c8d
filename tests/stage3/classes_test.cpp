// What an object knows about its class: names, bases, interfaces and class info.

#include "shapes.h"

#include <QtCore/QMetaClassInfo>

#include <gtest/gtest.h>

namespace shapes {

TEST(Classes, AnObjectReportsItsActualClass) {
    const Circle circle;
    const QObject &object = circle;
    EXPECT_EQ(object.metaObject(), &Circle::staticMetaObject);
}

TEST(Classes, ANameIncludesNamespacesAndEnclosingClasses) {
    EXPECT_STREQ(QObject::staticMetaObject.className(), "QObject");
    EXPECT_STREQ(Circle::staticMetaObject.className(), "shapes::Circle");
    EXPECT_STREQ(Editor::Handle::staticMetaObject.className(), "shapes::Editor::Handle");
}

TEST(Classes, TheChainOfFirstBasesEndsAtQObject) {
    EXPECT_EQ(Circle::staticMetaObject.superClass(), &Shape::staticMetaObject);
    EXPECT_EQ(Shape::staticMetaObject.superClass(), &QObject::staticMetaObject);
    EXPECT_EQ(QObject::staticMetaObject.superClass(), nullptr);
}

TEST(Classes, AClassInheritsItselfAndItsBases) {
    EXPECT_TRUE(Circle::staticMetaObject.inherits(&Circle::staticMetaObject));
    EXPECT_TRUE(Circle::staticMetaObject.inherits(&QObject::staticMetaObject));
    EXPECT_FALSE(Shape::staticMetaObject.inherits(&Circle::staticMetaObject));
    EXPECT_FALSE(Shape::staticMetaObject.inherits(nullptr));
}

TEST(Classes, OneWithoutTheMacroPassesForItsBase) {
    const Ring ring;
    EXPECT_STREQ(ring.metaObject()->className(), "shapes::Circle");
    EXPECT_FALSE(ring.inherits("shapes::Ring"));
}

TEST(Classes, InheritsTakesAClassNameOrAnInterfaceId) {
    const Circle circle;
    for (const char *name :
         {"shapes::Circle", "shapes::Shape", "QObject", "org.example.Printable/1.0"})
        EXPECT_TRUE(circle.inherits(name)) << name;
    for (const char *name : {"Circle", "shapes::Square", "org.example.Scalable/1.0", ""})
        EXPECT_FALSE(circle.inherits(name)) << name;
    EXPECT_FALSE(circle.inherits(nullptr));
}

TEST(Classes, MetacastAdjustsThePointerForAFurtherBase) {
    Circle circle;
    EXPECT_EQ(circle.qt_metacast("shapes::Circle"), &circle);
    EXPECT_EQ(circle.qt_metacast("Tagged"), static_cast<Tagged *>(&circle));
}

TEST(Classes, AnInterfaceHasAnIdAndOtherClassesHaveNone) {
    EXPECT_STREQ(qobject_interface_iid<Printable *>(), "org.example.Printable/1.0");
    EXPECT_EQ(qobject_interface_iid<Circle *>(), nullptr);
}

TEST(ClassInfo, ASubclassAddsToItsBasesAndHidesTheSameName) {
    const QMetaObject &circle = Circle::staticMetaObject;
    EXPECT_EQ(circle.classInfoOffset(), 2);
    EXPECT_EQ(circle.classInfoCount(), 3);
    EXPECT_EQ(circle.indexOfClassInfo("Kind"), 2);
    EXPECT_STREQ(circle.classInfo(2).value(), "round");
    EXPECT_STREQ(circle.classInfo(0).value(), "any");
    EXPECT_STREQ(circle.classInfo(1).name(), "Motto");
    EXPECT_STREQ(circle.classInfo(1).value(), "a \"quoted\" word");
    EXPECT_EQ(circle.classInfo(1).enclosingMetaObject(), &Shape::staticMetaObject);
}

TEST(ClassInfo, AMissingItemIsNull) {
    EXPECT_EQ(Circle::staticMetaObject.indexOfClassInfo("Colour"), -1);
    EXPECT_EQ(Circle::staticMetaObject.classInfo(-1).name(), nullptr);
    EXPECT_EQ(Circle::staticMetaObject.classInfo(3).value(), nullptr);
}

} // namespace shapes
