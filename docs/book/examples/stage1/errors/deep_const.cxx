// Must not compile: through a const overload, the slip of shallow_const.cpp is caught.
struct CounterPrivate {
    int value = 0;
};

//! [class]
struct Counter {
    int value() const { return data()->value++; }

    CounterPrivate *data() { return d; }
    const CounterPrivate *data() const { return d; }
    CounterPrivate *d;
};
//! [class]
