// Interlude 8b: templates for any number of types. Nothing here needs the library.
// The argument chooses the scene.
#include <array>
#include <cstdio>
#include <string_view>
#include <tuple>
#include <type_traits>
#include <utility>

namespace {

//! [count]
template <typename... Types>
void printCount(Types...) {
    std::printf("arguments: %zu\n", sizeof...(Types));
}

void count() {
    printCount();
    printCount(1, 2.5, "three");
}
//! [count]

//! [expand]
void printThree(int a, int b, int c) {
    std::printf("%d %d %d\n", a, b, c);
}

template <typename... Types>
void printTwoWays(Types... values) {
    printThree(values...);
    printThree(values * 10 ...);
}

void expand() {
    printTwoWays(1, 2, 3);
}
//! [expand]

//! [fold]
template <typename... Types>
constexpr bool areAllIntegers = (std::is_integral_v<Types> && ...);

void fold() {
    std::printf("int, char:   %d\n", areAllIntegers<int, char>);
    std::printf("int, double: %d\n", areAllIntegers<int, double>);
    std::printf("no types:    %d\n", areAllIntegers<>);
}
//! [fold]

//! [list]
template <typename... Types>
struct List {
    template <std::size_t Index>
    using At = std::tuple_element_t<Index, std::tuple<Types...>>;
};

template <typename AnyList>
using Second = typename AnyList::template At<1>;

static_assert(std::is_same_v<Second<List<char, double, int>>, double>);
//! [list]

//! [pairs]
template <typename Left, typename Right>
struct Sizes;

template <typename... Left, typename... Right>
struct Sizes<List<Left...>, List<Right...>> {
    static void print() { (std::printf("%zu and %zu\n", sizeof(Left), sizeof(Right)), ...); }
};

void pairs() {
    Sizes<List<char, short>, List<double, int>>::print();
}
//! [pairs]

//! [positions]
template <std::size_t... Position>
void printAt(const std::array<int, 4> &numbers, std::index_sequence<Position...>) {
    printThree(numbers[Position]...);
}

void positions() {
    const std::array<int, 4> numbers = {10, 20, 30, 40};
    printAt(numbers, std::make_index_sequence<3>());
    printAt(numbers, std::index_sequence<3, 3, 0>());
}
//! [positions]

//! [predict]
template <typename... Types>
int sumOf(Types... values) {
    return (0 + ... + values);
}

template <typename... Types>
void printSums(Types... values) {
    printThree(sumOf(values)...);
    printThree(sumOf(values...) + values...);
}

void predict() {
    printSums(1, 2, 3);
}
//! [predict]

//! [trying]
void trying() {
    const auto lambda = [](double) {};
    using Lambda = decltype(lambda);
    std::printf("with (int, int): %d\n", std::is_invocable_v<Lambda, int, int>);
    std::printf("with (int):      %d\n", std::is_invocable_v<Lambda, int>);
    std::printf("with ():         %d\n", std::is_invocable_v<Lambda>);
    lambda(1);
}
//! [trying]

} // namespace

int main(int argc, char **argv) {
    const struct {
        const char *name;
        void (*run)();
    } scenes[] = {{"count", count},        {"expand", expand},   {"fold", fold},
                  {"pairs", pairs},        {"predict", predict}, {"trying", trying},
                  {"positions", positions}};
    for (const auto &scene : scenes) {
        if (argc == 1 || std::string_view(argv[1]) == scene.name)
            scene.run();
    }
}
