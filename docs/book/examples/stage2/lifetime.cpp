// The order in which a public object and its private object are made and destroyed.
#include <private/qobject_p.h>

#include <cstdio>

//! [program]
struct LampPrivate : QObjectPrivate {
    LampPrivate() { std::printf("LampPrivate(), q_ptr is %s\n", q_ptr ? "set" : "null"); }
    ~LampPrivate() override { std::puts("~LampPrivate()"); }
};

struct Lamp : QObject {
    Lamp() : QObject(*new LampPrivate) {
        std::printf("Lamp(), q_ptr is %s\n", d_ptr->q_ptr ? "set" : "null");
    }
    ~Lamp() override { std::puts("~Lamp()"); }
};

int main() {
    const Lamp lamp;
}
//! [program]
