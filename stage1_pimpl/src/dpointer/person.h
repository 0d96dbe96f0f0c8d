/// @file
/// PlainPerson again, written as in Qt 2: the header shows one pointer, `d`, and no data.
#pragma once

//! [person]
struct PersonPrivate;

/// A person whose data lives behind a pointer. It copies and moves like any value.
class Person {
public:
    /// Makes a person who is @p age years old.
    explicit Person(int age);
    /// Copies the data, so that the two people are independent.
    Person(const Person &other);
    /// Takes the data. Afterwards @p other may only be assigned to or destroyed.
    Person(Person &&other) noexcept;
    /// Copies or moves, depending on how the caller made @p other.
    Person &operator=(Person other) noexcept;
    /// Deletes the data.
    virtual ~Person();

    /// Returns the age in years.
    int age() const;
    /// Sets the age in years.
    void setAge(int age);

private:
    PersonPrivate *data() { return d; }
    const PersonPrivate *data() const { return d; }

    PersonPrivate *d;
};
//! [person]
