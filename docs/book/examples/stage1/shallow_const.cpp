// const stops at a pointer: a const function may still change what the pointer leads to.
#include <cstdio>

//! [class]
struct CounterPrivate {
    int value = 0;
};

struct Counter {
    int value() const { return d->value++; } // A mistake, and it compiles.

    CounterPrivate *d;
};
//! [class]

int main() {
    CounterPrivate data;
    const Counter counter{&data};
    for (int read = 0; read < 3; ++read)
        std::printf("the const counter is %d\n", counter.value());
}
