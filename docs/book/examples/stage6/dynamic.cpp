// Interlude 15a: one object gains a property while the program runs. This needs Qt's private API.
#include <QMetaProperty>
#include <QObject>
#include <private/qobject_p.h>

#include <cstdio>

//! [tables]
class WithLevel : public QObject { // Never constructed: we want only its tables.
    Q_OBJECT
    Q_PROPERTY(int level MEMBER level)

public:
    int level = 0;
};
//! [tables]

namespace {

//! [meta-object]
class LevelMetaObject : public QAbstractDynamicMetaObject {
public:
    LevelMetaObject() { d = WithLevel::staticMetaObject.d; }

    using QAbstractDynamicMetaObject::metaCall;
    int metaCall(QObject *object, QMetaObject::Call call, int index, void **argv) override {
        const bool isLevel = index == indexOfProperty("level");
        if (isLevel && call == QMetaObject::ReadProperty)
            *static_cast<int *>(argv[0]) = m_level;
        else if (isLevel && call == QMetaObject::WriteProperty)
            m_level = *static_cast<int *>(argv[0]);
        else
            return object->qt_metacall(call, index, argv);
        return -1;
    }

private:
    int m_level = 0;
};
//! [meta-object]

//! [predict]
void setLevel(const char *name, QObject &object) {
    object.setProperty("level", "7");
    std::printf("%s: index %d, type %s\n", name, object.metaObject()->indexOfProperty("level"),
                object.property("level").typeName());
}

void compareTwoObjects() {
    QObject plain;
    QObject extended;
    QObjectPrivate::get(&extended)->metaObject = new LevelMetaObject;
    setLevel("plain", plain);
    setLevel("extended", extended);
}
//! [predict]

} // namespace

int main() {
    compareTwoObjects();
}

#include "dynamic.moc"
