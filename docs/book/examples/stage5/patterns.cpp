// Chapter 9: specialisation, packs and folds, each on its own. Nothing here needs the library.
#include <cstdio>
#include <type_traits>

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

static_assert(!Inspect<int>::IsPointer);
static_assert(std::is_same_v<Inspect<char *>::Pointee, char>);
//! [specialisation]

//! [pack]
template <typename... Types>
void printSizes() {
    std::printf("%zu types of %zu, %zu and %zu bytes\n", sizeof...(Types), sizeof(Types)...);
}
//! [pack]

int main() {
    printSizes<char, short, double>();
}
