#include "harness.h"

#include <QObject>
#include <private/qobject_p.h>

namespace w2 {

class ShapePrivate;
class CirclePrivate;

// As in a library's header, the private classes are not yet defined here.
class Shape : public QObject {
    Q_DECLARE_PRIVATE(Shape)

public:
    Shape();
    int sides() const;
    void setSides(int sides);
    const void *shapesData() const { return d_func(); }
    const Shape *seenFromItsData() const;
    bool isDataConstHere() const;

protected:
    explicit Shape(ShapePrivate &dd);

private:
    int m_secret = 42;
};

class Circle : public Shape {
    Q_DECLARE_PRIVATE(Circle)

public:
    Circle();
    const void *circlesData() const { return d_func(); }
    int secretOfItsData() const;
    void nameByItsData();
};

class ShapePrivate : public QObjectPrivate {
    Q_DECLARE_PUBLIC(Shape)

public:
    ~ShapePrivate() override { note("~ShapePrivate"); }
    const Shape *owner() const { return q_func(); }
    int secretOfItsOwner() const {
        Q_Q(const Shape);
        return q->m_secret;
    }
    int sides = 3;
};

class CirclePrivate : public ShapePrivate {
    Q_DECLARE_PUBLIC(Circle)

public:
    ~CirclePrivate() override { note("~CirclePrivate"); }
    void name() {
        Q_Q(Circle);
        q->setObjectName("round");
    }

private:
    int m_secret = 7;
};

Shape::Shape() : QObject(*new ShapePrivate) {}
Shape::Shape(ShapePrivate &dd) : QObject(dd) {}
Circle::Circle() : Shape(*new CirclePrivate) {}

int Shape::sides() const {
    Q_D(const Shape);
    return d->sides;
}

void Shape::setSides(int sides) {
    Q_D(Shape);
    d->sides = sides;
}

const Shape *Shape::seenFromItsData() const {
    return d_func()->owner();
}

bool Shape::isDataConstHere() const {
    return std::is_same_v<decltype(d_func()), const ShapePrivate *>;
}

int Circle::secretOfItsData() const {
    return d_func()->m_secret + d_func()->secretOfItsOwner();
}

void Circle::nameByItsData() {
    Q_D(Circle);
    d->name();
}

TEST("Q_D leads to the private object that the constructor was given") {
    Shape shape;
    CHECK_EQ(shape.sides(), 3);
    shape.setSides(4);
    CHECK_EQ(shape.sides(), 4);
}

TEST("all classes of a hierarchy share one private object and one d-pointer") {
    Circle circle;
    CHECK_EQ(circle.shapesData(), circle.circlesData());
    circle.setObjectName("disc");
    CHECK_EQ(circle.objectName(), "disc");
    CHECK_EQ(sizeof(Circle), sizeof(Shape));
}

TEST("Q_Q leads back to the public object") {
    Circle circle;
    CHECK(circle.seenFromItsData() == &circle);
    circle.nameByItsData();
    CHECK_EQ(circle.objectName(), "round");
}

TEST("in a const function the private object is const") {
    CHECK(Shape().isDataConstHere());
}

TEST("the two halves are each other's friends") {
    CHECK_EQ(Circle().secretOfItsData(), 49);
}

TEST("the whole private object is destroyed, whichever class it is of") {
    delete new Circle;
    CHECK_EQ(notes(), "~CirclePrivate, ~ShapePrivate");
}

} // namespace w2
