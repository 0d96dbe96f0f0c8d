#include "sharedperson.h"

#include <utility>

struct SharedPersonPrivate {
    int owners;
    int age;
};

SharedPerson::SharedPerson(int age) : d(new SharedPersonPrivate{1, age}) {}

//! [sharing]
SharedPerson::SharedPerson(const SharedPerson &other) : d(other.d) {
    ++d->owners;
}

SharedPerson &SharedPerson::operator=(SharedPerson other) {
    std::swap(other.d, d); // The parameter's destructor lets go of our old data.
    return *this;
}

SharedPerson::~SharedPerson() {
    if (--d->owners == 0)
        delete d;
}

void SharedPerson::detach() {
    if (d->owners == 1)
        return;
    // Allocate first: if that throws, nothing has changed.
    auto *own = new SharedPersonPrivate{1, d->age};
    --d->owners;
    d = own;
}
//! [sharing]

int SharedPerson::age() const {
    return d->age;
}

void SharedPerson::setAge(int age) {
    detach();
    d->age = age;
}
