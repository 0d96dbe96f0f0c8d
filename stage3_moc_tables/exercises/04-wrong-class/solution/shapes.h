/// @file
/// The shapes that a drawing can hold.
#pragma once

#include <QObject>

/// Anything that can be drawn.
class Shape : public QObject {
    Q_OBJECT
};

/// A shape with four right angles.
class Rectangle : public Shape {
    Q_OBJECT

public:
    Q_INVOKABLE Rectangle() = default;
};

/// A rectangle whose sides stay equal.
class Square : public Rectangle {
    Q_OBJECT

public:
    Q_INVOKABLE Square() = default;
};
