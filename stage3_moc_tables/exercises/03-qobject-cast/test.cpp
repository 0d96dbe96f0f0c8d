#include <QObject>

#include <gtest/gtest.h>

class Animal : public QObject {
    Q_OBJECT
};

class Bird : public Animal {
    Q_OBJECT
};

class Owl : public Bird {
    Q_OBJECT
};

class Fish : public Animal {
    Q_OBJECT
};

namespace {

TEST(Inherits, HoldsForTheClassItself) {
    EXPECT_TRUE(Owl::staticMetaObject.inherits(&Owl::staticMetaObject));
    EXPECT_TRUE(QObject::staticMetaObject.inherits(&QObject::staticMetaObject));
}

TEST(Inherits, HoldsForABaseAtAnyDistance) {
    EXPECT_TRUE(Owl::staticMetaObject.inherits(&Bird::staticMetaObject));
    EXPECT_TRUE(Owl::staticMetaObject.inherits(&Animal::staticMetaObject));
    EXPECT_TRUE(Owl::staticMetaObject.inherits(&QObject::staticMetaObject));
}

TEST(Inherits, DoesNotHoldForASubclassOrASibling) {
    EXPECT_FALSE(Bird::staticMetaObject.inherits(&Owl::staticMetaObject));
    EXPECT_FALSE(Bird::staticMetaObject.inherits(&Fish::staticMetaObject));
    EXPECT_FALSE(QObject::staticMetaObject.inherits(&Animal::staticMetaObject));
}

TEST(Cast, AcceptsAnObjectOfASubclassAtAnyDistance) {
    const Owl owl;
    EXPECT_EQ(Animal::staticMetaObject.cast(&owl), &owl);
    EXPECT_EQ(QObject::staticMetaObject.cast(&owl), &owl);
}

TEST(Cast, RefusesAPlainQObjectForAnyClassButQObject) {
    const QObject object;
    EXPECT_EQ(QObject::staticMetaObject.cast(&object), &object);
    EXPECT_EQ(Animal::staticMetaObject.cast(&object), nullptr);
}

} // namespace

#include "test.moc"
