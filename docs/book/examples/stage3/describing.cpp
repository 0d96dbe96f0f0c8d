// Chapter 6: the rest of what a class can put in its tables.

#include <QMetaEnum>
#include <QMetaProperty>
#include <QObject>

#include <cstdio>

//! [class]
class Oven : public QObject {
    Q_OBJECT
    Q_CLASSINFO("Maker", "Example Works")
    Q_PROPERTY(int degrees MEMBER m_degrees RESET resetDegrees USER true FINAL)

public:
    enum Heater { Top = 1, Bottom = 2, Grill = 4 };
    Q_DECLARE_FLAGS(Heaters, Heater)
    Q_FLAG(Heaters)

    void resetDegrees() { m_degrees = 180; }

private:
    int m_degrees = 250;
};
//! [class]

int main() {
    //! [queries]
    Oven oven;
    const QMetaObject *meta = oven.metaObject();
    std::printf("made by %s\n", meta->classInfo(meta->indexOfClassInfo("Maker")).value());

    const QMetaProperty user = meta->userProperty();
    user.reset(&oven);
    std::printf("%s is reset to %d\n", user.name(), user.read(&oven).toInt());

    const QMetaEnum heaters = meta->enumerator(meta->indexOfEnumerator("Heaters"));
    std::printf("5 means %s\n", heaters.valueToKeys(5).constData());
    //! [queries]
}

#include "describing.moc"
