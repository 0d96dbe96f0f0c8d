// Your moc reads this file. Much of it is there to be skipped.
#pragma once

#include <QObject>

class Gardener;

// class Weed : public QObject { Q_OBJECT };

class Plant : public QObject {
    Q_OBJECT

public:
    struct Size {
        int height = 0;
    };
    const char *label() const {
        if (m_size.height > 0) {
            return "} class Weed : public QObject { Q_OBJECT };";
        }
        return "seed";
    }

private:
    Size m_size = {};
};

enum class Season : int { Spring, Autumn };

template <class T>
struct Pot {
    T content;
};

struct Thorny {
    int thorns = 5;
};

struct Rose final : Plant, Thorny {
    Q_OBJECT
};

namespace orchard {

class Tree : public Plant {
public:
    int age() const { return 3; }

private:
    Q_OBJECT
};

namespace old {
class Plant : public orchard::Tree {
    Q_OBJECT
};
} // namespace old

} // namespace orchard

class Moss : public Plant {
    Q_OBJECT
};
