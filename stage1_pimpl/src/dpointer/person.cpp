#include "dpointer/person.h"

#include "dpointer/person_p.h"

#include <utility>

//! [lifetime]
Person::Person(int age) : d(new PersonPrivate) {
    data()->age = age;
}

// Here and not in the header: deleting needs the definition of PersonPrivate.
Person::~Person() {
    delete d;
}
//! [lifetime]

//! [copy]
// The compiler's version would copy the pointer, and two destructors would delete one object.
Person::Person(const Person &other) : d(new PersonPrivate(*other.data())) {}
//! [copy]

//! [move]
Person::Person(Person &&other) noexcept : d(std::exchange(other.d, nullptr)) {}
//! [move]

//! [assign]
// The parameter is already a copy, so self-assignment is safe and a failed copy changes nothing.
// It takes our old data with it when it is destroyed.
Person &Person::operator=(Person other) noexcept {
    std::swap(d, other.d);
    return *this;
}
//! [assign]

//! [accessors]
// In a const function `d` is a const pointer to data that is not const, so `d->age = 0` would
// compile. Going through data() makes the data const too.
int Person::age() const {
    return data()->age;
}

void Person::setAge(int age) {
    data()->age = age;
}
//! [accessors]
