// A user of Person. It is compiled once, against version 1, and run on both versions.
#include "dpointer/person.h"
#include "library/version.h"

#include <cstdio>

struct Account {
    Person owner{36};
    int savings = 1000;
};

int main() {
    Account account;
    account.owner.setAge(37);
    std::printf("Person on version %d: age %d, savings %d\n", libraryVersion(), account.owner.age(),
                account.savings);
}
