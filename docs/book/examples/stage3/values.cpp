// Chapter 6: type ids and properties. With the argument "ids" it shows the first, else the second.

#include <QMetaObject>
#include <QVariant>

#include <cstdio>

//! [point]
struct Point {
    int x = 0;
    int y = 0;
};
Q_DECLARE_METATYPE(Point)
//! [point]

//! [class]
class Fan : public QObject {
    Q_OBJECT
    Q_PROPERTY(int speed READ speed WRITE setSpeed)
    Q_PROPERTY(Mode mode MEMBER m_mode)
    Q_PROPERTY(Point position MEMBER m_position CONSTANT)

public:
    enum Mode { Steady, Breeze = 4 };
    Q_ENUM(Mode)

    int speed() const { return m_speed; }
    void setSpeed(int speed) { m_speed = qMin(speed, 5); }

private:
    int m_speed = 0;
    Mode m_mode = Steady;
    Point m_position;
};
//! [class]

namespace {

void showIds() {
    //! [ids]
    std::printf("int is %d, QString is %d\n", qMetaTypeId<int>(), qMetaTypeId<QString>());
    std::printf("by name, Point is %d\n", QMetaType::type("Point"));
    std::printf("by type, Point is %d\n", qMetaTypeId<Point>());
    std::printf("by name, Point is %d\n", QMetaType::type("Point"));
    //! [ids]
}

//! [writes]
void setSpeed(Fan &fan, const QVariant &value) {
    const bool accepted = fan.setProperty("speed", value);
    std::printf("%s, speed is %d\n", accepted ? "accepted" : "refused", fan.speed());
}

void showWrites() {
    Fan fan;
    setSpeed(fan, 2);
    setSpeed(fan, "3");
    setSpeed(fan, "fast");
    setSpeed(fan, 99);
}
//! [writes]

} // namespace

int main(int argc, char **) {
    if (argc > 1)
        showIds();
    else
        showWrites();
}

#include "values.moc"
