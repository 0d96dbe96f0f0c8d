// One type of each kind that QMetaType, QVariant and QDebug treat specially.
#pragma once

#include <QtCore/QMetaType>
#include <QtCore/QObject>

namespace values {

class Animal : public QObject {
    Q_OBJECT

public:
    enum Mood { Calm, Hungry, Asleep = 4 };
    Q_ENUM(Mood)
    enum class Size { Small, Large };
    Q_ENUM(Size)
    enum Skill { Runs = 1, Swims = 2 };
    Q_DECLARE_FLAGS(Skills, Skill)
    Q_FLAG(Skills)
};

class Dog : public Animal {
    Q_OBJECT
};

class Cat : public Animal {
    Q_OBJECT
};

struct Collar {
    Q_GADGET

public:
    int length = 0;
};

struct Tag {
    QString text;
};

// Counts its instances. It would fit inside a variant, but copying its bytes is not enough.
struct Tracked {
    Tracked() { ++alive; }
    Tracked(const Tracked &other) : number(other.number) { ++alive; }
    Tracked &operator=(const Tracked &) = default;
    ~Tracked() { --alive; }

    static inline int alive = 0;
    int number = 7;
};

enum Coat { Smooth, Curly };

} // namespace values

Q_DECLARE_METATYPE(values::Tag)
Q_DECLARE_METATYPE(values::Tracked)
Q_DECLARE_METATYPE(values::Coat)
