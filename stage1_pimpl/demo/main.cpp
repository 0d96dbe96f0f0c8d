// Stage 1 in four scenes: what a d-pointer keeps, the two things it buys, and what it costs.
#include "allocations.h"
#include "dpointer/staff.h"
#include "paths.h"
#include "plain/plainperson.h"
#include "run.h"

#include <cstdio>
#include <exception>
#include <utility>

static void showValueBehaviour() {
    std::puts("1. A class with a d-pointer still behaves like a value");
    const Person original(36);
    Person copy = original;
    copy.setAge(7);
    std::printf("After changing the copy: original %d, copy %d\n", original.age(), copy.age());

    const long before = allocationCount();
    const Person moved = std::move(copy);
    std::printf("After moving the copy: age %d, new allocations %ld\n", moved.age(),
                allocationCount() - before);
}

static void showBinaryCompatibility() {
    std::puts("\n2. Old programs on a new library");
    std::puts("Two clients, compiled against version 1, set an age of 37 beside savings of 1000.");
    run({paths::plainClientOnVersion1});
    run({paths::dpointerClientOnVersion1});
    std::puts("Version 2 adds a private height of 170. The same two executables now print:");
    run({paths::plainClientOnVersion2});
    run({paths::dpointerClientOnVersion2});
}

static void showRebuild() {
    std::puts("\n3. What that private change recompiles");
    if (paths::crossCompiled) {
        std::puts("Skipped: this scene runs the compiler, which is on another system.");
        return;
    }
    std::puts("Building a copy of version 1, adding the height to both classes, building again:");
    run({paths::cmake, "-P", paths::rebuildScript});
}

template <typename T, typename... Arguments>
static void printCost(const char *name, const Arguments &...arguments) {
    std::printf("%-12s allocations: %ld\n", name, allocationsToMake<T>(arguments...));
}

static void showCost() {
    std::puts("\n4. The price: one allocation for each level of inheritance");
    printCost<PlainPerson>("PlainPerson", 36);
    printCost<Person>("Person", 36);
    printCost<Employee>("Employee", 36, 5000);
    printCost<Manager>("Manager", 36, 5000, 4);
    std::puts("Stage 2 gets that down to one, however deep the class.");
}

int main() {
    try {
        showValueBehaviour();
        showBinaryCompatibility();
        showRebuild();
        showCost();
    } catch (const std::exception &error) {
        std::fprintf(stderr, "stage1_demo: %s\n", error.what());
        return 1;
    }
}
