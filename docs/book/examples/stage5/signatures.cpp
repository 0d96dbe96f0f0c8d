// Chapter 9: the library's own traits, asked directly. With an argument, it asks about lambdas.
#include <QObject>

#include <cstdio>

using QtPrivate::areArgumentsCompatible;
using QtPrivate::FunctionPointer;
using QtPrivate::functorArgumentCount;
using QtPrivate::List;
using QtPrivate::List_Left;

namespace {

//! [verdict]
template <typename Signal, typename Slot>
const char *verdict() {
    using Offered = typename FunctionPointer<Signal>::Arguments;
    using Wanted = typename FunctionPointer<Slot>::Arguments;
    if constexpr (Wanted::size > Offered::size) {
        return "too many parameters";
    } else {
        using Used = typename List_Left<Offered, Wanted::size>::Value;
        return areArgumentsCompatible<Used, Wanted> ? "fits" : "a type does not convert";
    }
}

void askAboutFunctions() {
    using Signal = void (QObject::*)(double, int);
    std::printf("(int):           %s\n", verdict<Signal, void (*)(int)>());
    std::printf("(QString):       %s\n", verdict<Signal, void (*)(QString)>());
    std::printf("(int, int, int): %s\n", verdict<Signal, void (*)(int, int, int)>());
}
//! [verdict]

//! [lambdas]
template <typename Functor>
int countFor(Functor) {
    return functorArgumentCount<Functor, List<double, int>>();
}

void askAboutLambdas() {
    std::printf("(auto, auto): %d\n", countFor([](auto, auto) {}));
    std::printf("(int):        %d\n", countFor([](int) {}));
    std::printf("(char *):     %d\n", countFor([](char *) {}));
}
//! [lambdas]

} // namespace

int main(int argc, char **) {
    argc > 1 ? askAboutLambdas() : askAboutFunctions();
}
