/// @file
/// An ordinary class: its data members are in its header, so every user compiles them in.
#pragma once

//! [plain-person]
/// A person whose data lives inside the object.
class PlainPerson {
public:
    /// Makes a person who is @p age years old.
    explicit PlainPerson(int age);

    /// Returns the age in years.
    int age() const { return m_age; }
    /// Sets the age in years.
    void setAge(int age);

private:
    int m_age;
};
//! [plain-person]
