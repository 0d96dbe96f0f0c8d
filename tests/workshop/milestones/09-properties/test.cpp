#include "harness.h"
#include "oven.h"

#include <QMetaProperty>
#include <QVariant>

namespace w9 {

const QMetaObject &fanOven = FanOven::staticMetaObject;

TEST("a class's properties are numbered in their order, after those of its base classes") {
    const int first = Oven::staticMetaObject.propertyOffset();
    CHECK_EQ(first, QObject::staticMetaObject.propertyCount());
    CHECK_EQ(fanOven.indexOfProperty("heat"), first);
    CHECK_EQ(fanOven.indexOfProperty("fan"), first + 3);
    CHECK_EQ(fanOven.propertyCount(), first + 4);
    CHECK_EQ(fanOven.indexOfProperty("hea"), -1);
    CHECK(!fanOven.property(-1).isValid());
    CHECK(!fanOven.property(first + 4).isValid());
}

TEST("a property knows its name, its normalised type and whether it can be written") {
    const QMetaProperty cook = fanOven.property(fanOven.indexOfProperty("cook"));
    CHECK_EQ(cook.name(), "cook");
    CHECK_EQ(cook.typeName(), "QObject*");
    CHECK(cook.isWritable());
    CHECK(!fanOven.property(fanOven.indexOfProperty("brand")).isWritable());
}

TEST("a property is read through its getter, into a variant of its type") {
    const FanOven oven;
    CHECK_EQ(oven.property("heat").toInt(), 20);
    CHECK_EQ(oven.property("heat").typeName(), "int");
    CHECK_EQ(oven.property("brand").toString(), "a brand with a name that is long");
    CHECK(fanOven.property(fanOven.indexOfProperty("fan")).read(&oven).toBool());
}

TEST("a property is written through its setter") {
    FanOven oven;
    QObject cook;
    CHECK(oven.setProperty("heat", 180));
    CHECK(fanOven.property(fanOven.indexOfProperty("heat")).write(&oven, 200));
    CHECK_EQ(notes(), "setHeat 180, setHeat 200");
    CHECK(oven.setProperty("cook", QVariant::fromValue(&cook)));
    CHECK(oven.cook() == &cook);
}

TEST("a value is converted to the property's type, or else refused") {
    Oven oven;
    CHECK(oven.setProperty("heat", "90"));
    CHECK(!oven.setProperty("heat", "hot"));
    CHECK_EQ(notes(), "setHeat 90");
}

TEST("a property without a setter refuses to be written") {
    Oven oven;
    CHECK(!oven.setProperty("brand", "other"));
    CHECK_EQ(oven.property("brand").toString(), oven.brand());
}

TEST("objectName is a property of every object") {
    Oven oven;
    CHECK(oven.setProperty("objectName", "left"));
    CHECK_EQ(oven.objectName(), "left");
    CHECK_EQ(oven.property("objectName").toString(), "left");
}

TEST("an unknown name makes a dynamic property of that one object, and gives false") {
    Oven oven, other;
    CHECK(!oven.property("colour").isValid());
    CHECK(!oven.setProperty(std::string("colour").c_str(), "red"));
    oven.setProperty("colour", "white");
    CHECK_EQ(oven.property("colour").toString(), "white");
    CHECK(!other.property("colour").isValid());
    CHECK_EQ(oven.metaObject()->indexOfProperty("colour"), -1);
}

} // namespace w9
