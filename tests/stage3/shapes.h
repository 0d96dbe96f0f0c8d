/// @file
/// A small hierarchy with interfaces and several bases, for the tests of names and casts.
#pragma once

#include <QtCore/QObject>

namespace shapes {

class Printable {
public:
    virtual ~Printable() = default;
    virtual int pages() const = 0;
};

class Scalable {
public:
    virtual ~Scalable() = default;
};

} // namespace shapes

Q_DECLARE_INTERFACE(shapes::Printable, "org.example.Printable/1.0")
Q_DECLARE_INTERFACE(shapes::Scalable, "org.example.Scalable/1.0")

namespace shapes {

struct Tagged {
    int tag = 7;
};

class Shape : public QObject {
    Q_OBJECT
    Q_CLASSINFO("Kind", "any")
    Q_CLASSINFO("Motto", "a \"quoted\" word")
};

struct Editor {
    class Handle;
};

class Editor::Handle : public QObject {
    Q_OBJECT
};

/// It derives from Scalable without listing it as an interface.
class Circle : public Shape, public Tagged, public Printable, public Scalable {
    Q_OBJECT
    Q_INTERFACES(shapes::Printable)
    Q_CLASSINFO("Kind", "round")

public:
    int pages() const override { return 3; }
};

class Square final : public Shape {
    Q_OBJECT
};

/// It has no Q_OBJECT.
class Ring : public Circle {};

} // namespace shapes
