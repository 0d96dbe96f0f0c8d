#include "animals.h"
#include "harness.h"

#include <QMetaObject>

namespace w3 {

TEST("a meta-object knows the name of its class") {
    CHECK_EQ(QObject::staticMetaObject.className(), "QObject");
    CHECK_EQ(Animal::staticMetaObject.className(), "Animal");
    CHECK_EQ(Dog::staticMetaObject.className(), "Dog");
    CHECK_EQ(Robot::staticMetaObject.className(), "Robot");
}

TEST("superClass() leads up to QObject, and there to null") {
    CHECK(Dog::staticMetaObject.superClass() == &Animal::staticMetaObject);
    CHECK(Animal::staticMetaObject.superClass() == &QObject::staticMetaObject);
    CHECK(QObject::staticMetaObject.superClass() == nullptr);
}

TEST("metaObject() describes the object's own class, whatever the pointer's is") {
    const Dog dog;
    const QObject *object = &dog;
    CHECK(object->metaObject() == &Dog::staticMetaObject);
    CHECK(QObject().metaObject() == &QObject::staticMetaObject);
}

TEST("a class without Q_OBJECT has the meta-object of its base") {
    CHECK_EQ(Puppy().metaObject()->className(), "Dog");
}

TEST("a meta-object inherits itself and all its bases, and nothing else") {
    const QMetaObject &dog = Dog::staticMetaObject;
    CHECK(dog.inherits(&dog));
    CHECK(dog.inherits(&QObject::staticMetaObject));
    CHECK(!dog.inherits(&Robot::staticMetaObject));
    CHECK(!Animal::staticMetaObject.inherits(&dog));
}

TEST("QObject::inherits() compares the text of whole names") {
    const Dog dog;
    CHECK(dog.inherits(std::string("Dog").c_str()));
    CHECK(dog.inherits(std::string("QObject").c_str()));
    CHECK(!dog.inherits("Robot"));
    CHECK(!dog.inherits("Anim"));
}

TEST("qobject_cast gives the object if it is of that class or a subclass, and otherwise null") {
    Puppy puppy;
    Animal animal;
    QObject *object = &puppy;
    CHECK(qobject_cast<Dog *>(object) == &puppy);
    CHECK(qobject_cast<Animal *>(object) == &puppy);
    CHECK(qobject_cast<Robot *>(object) == nullptr);
    CHECK(qobject_cast<Dog *>(&animal) == nullptr);
}

TEST("qobject_cast of a null pointer is null") {
    QObject *nothing = nullptr;
    CHECK(qobject_cast<Dog *>(nothing) == nullptr);
}

} // namespace w3
