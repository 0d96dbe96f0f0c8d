// A user of PlainPerson. It is compiled once, against version 1, and run on both versions.
// Running it on version 2 is the mistake on show: C++ promises nothing about the result.
#include "library/version.h"
#include "plain/plainperson.h"

#include <cstdio>

//! [client]
struct Account {
    PlainPerson owner{36};
    int savings = 1000;
};

int main() {
    Account account;
    account.owner.setAge(37);
    std::printf("PlainPerson on version %d: age %d, savings %d\n", libraryVersion(),
                account.owner.age(), account.savings);
}
//! [client]
