// Interlude 10a: a data race, for the reader to run and to mend. Its behaviour is undefined.
#include <cstdio>
#include <mutex>
#include <thread>

//! [race]
static int total = 0;

static void addMany() {
    for (int i = 0; i < 10'000'000; ++i) {
        ++total;
    }
}

int main() {
    std::thread other(addMany);
    addMany();
    other.join();
    std::printf("the total is %d\n", total);
}
//! [race]
