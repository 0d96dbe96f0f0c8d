// Chapter 19: two classes for Qt 6.
#pragma once

#include <QObject>
#include <QProperty>

#include <cstdio>

//! [lamp]
struct Point { // No Q_DECLARE_METATYPE.
    int x = 0;
    int y = 0;
};

class Lamp : public QObject {
    Q_OBJECT
    Q_PROPERTY(Point position READ position CONSTANT)

public:
    enum Colour { White, Red };
    Point position() const { return {3, 4}; }

public slots:
    void paint(Colour colour) { std::printf("painted in colour %d\n", colour); }
    int dim(int percent) { return 100 - percent; }

signals:
    void switched(bool isOn);
};
//! [lamp]

//! [room]
class Room : public QObject {
    Q_OBJECT
    Q_PROPERTY(int area READ area WRITE setArea NOTIFY areaChanged BINDABLE bindableArea)

public:
    int area() const { return m_area; }
    void setArea(int area) { m_area = area; }
    QBindable<int> bindableArea() { return &m_area; }

signals:
    void areaChanged(int area);

private:
    Q_OBJECT_BINDABLE_PROPERTY(Room, int, m_area, &Room::areaChanged)
};
//! [room]
