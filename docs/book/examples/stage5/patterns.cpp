// Interlude 8a: templates that ask about a type. Nothing here needs the library.
// The argument chooses the scene.
#include <cstdio>
#include <string_view>
#include <type_traits>

namespace {

//! [deduction]
template <typename T>
void printSize(T value) {
    std::printf("a value of %zu bytes\n", sizeof(value));
}

void deduction() {
    printSize('a');        // T is char.
    printSize(2.5);        // T is double.
    printSize<short>('a'); // T is short, because we say so.
}
//! [deduction]

//! [functors]
struct AddTo {
    int base;
    int operator()(int value) const { return base + value; }
};

template <typename Function>
void callWithTwo(Function function) {
    std::printf("the result is %d\n", function(2));
}

void functors() {
    callWithTwo(AddTo{40});
    callWithTwo([base = 40](int value) { return base + value; });
}
//! [functors]

//! [members]
struct Lamp {
    const char *name;
    void dim(int percent) { std::printf("%s: %d%%\n", name, percent); }
};

void members() {
    void (Lamp::*action)(int) = &Lamp::dim; // Names the function, and no lamp.
    Lamp hall{"hall"};
    Lamp desk{"desk"};
    (hall.*action)(30);
    Lamp *pointer = &desk;
    (pointer->*action)(70);
}
//! [members]

//! [specialisation]
template <typename T>
struct Inspect { // the general case
    static constexpr bool IsPointer = false;
};

template <typename Target>
struct Inspect<Target *> { // chosen when the argument has the shape "something *"
    static constexpr bool IsPointer = true;
    using Pointee = Target;
};
//! [specialisation]

//! [assertions]
static_assert(!Inspect<int>::IsPointer);
static_assert(std::is_same_v<Inspect<char *>::Pointee, char>);
//! [assertions]

//! [stars]
template <typename T>
constexpr int starsIn = 0;

template <typename Target>
constexpr int starsIn<Target *> = 1 + starsIn<Target>;

void stars() {
    std::printf("%d %d %d\n", starsIn<int>, starsIn<int **>, starsIn<int *&>);
}
//! [stars]

//! [branches]
template <typename T>
void describe(T value) {
    if constexpr (Inspect<T>::IsPointer) {
        using Pointee = typename Inspect<T>::Pointee;
        const Pointee target = *value;
        std::printf("a pointer to ");
        describe(target);
    } else {
        std::printf("the number %d\n", value);
    }
}

void branches() {
    int number = 7;
    describe(number);
    describe(&number);
}
//! [branches]

//! [overloads]
template <typename T, typename = typename Inspect<T>::Pointee>
void greet(T) {
    std::puts("the overload for pointers");
}

template <typename T, typename = std::enable_if_t<std::is_integral_v<T>>>
void greet(const T &) {
    std::puts("the overload for integers");
}

void greet(double) {
    std::puts("the plain function");
}

void overloads() {
    int number = 7;
    greet(&number);
    greet(number);
    greet(2.5F);
}
//! [overloads]

} // namespace

int main(int argc, char **argv) {
    const struct {
        const char *name;
        void (*run)();
    } scenes[] = {{"deduction", deduction}, {"functors", functors}, {"members", members},
                  {"stars", stars},         {"branches", branches}, {"overloads", overloads}};
    for (const auto &scene : scenes) {
        if (argc == 1 || std::string_view(argv[1]) == scene.name)
            scene.run();
    }
}
