// Chapter 3: how the tables of a base and a subclass join, and a class that has none.

#include <QMetaObject>

#include <cstdio>

//! [classes]
class Animal : public QObject {
    Q_OBJECT
public:
    Q_INVOKABLE void eat() {}
    Q_INVOKABLE void sleep() {}
};

class Dog : public Animal {
    Q_OBJECT
public:
    Q_INVOKABLE void bark() {}
};

class Puppy : public Dog { // No Q_OBJECT.
public:
    Q_INVOKABLE void chew() {}
};
//! [classes]

//! [main]
int main() {
    const Puppy puppy;
    const QMetaObject *meta = puppy.metaObject();
    std::printf("class %s, %d methods\n", meta->className(), meta->methodCount());
    std::printf("bark() is %d\n", meta->indexOfMethod("bark()"));
    std::printf("chew() is %d\n", meta->indexOfMethod("chew()"));
}
//! [main]

#include "animals.moc"
