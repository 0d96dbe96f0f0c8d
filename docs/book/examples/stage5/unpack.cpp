// Chapter 10: from an array of void pointers to a typed call, for a signal with no result.
#include <cstdio>
#include <utility>

namespace {

//! [unpack]
template <typename... Argument>
struct Unpack {
    template <typename Function, std::size_t... Position>
    static void call(Function function, void **argv, std::index_sequence<Position...>) {
        function(*static_cast<const Argument *>(argv[Position + 1])...);
    }
};
//! [unpack]

} // namespace

int main() {
    //! [use]
    double kilos = 2.75;
    int tray = 1;
    void *argv[] = {nullptr, &kilos, &tray};
    const auto slot = [](double k, long t) { std::printf("%.2f kilos on tray %ld\n", k, t); };
    Unpack<double, int>::call(slot, argv, std::make_index_sequence<2>());
    //! [use]
}
