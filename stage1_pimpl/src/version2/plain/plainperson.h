/// @file
/// Version 2 of plain/plainperson.h: the same public interface and one more private member.
#pragma once

/// A person whose data lives inside the object.
class PlainPerson {
public:
    /// Makes a person who is @p age years old.
    explicit PlainPerson(int age);

    /// Returns the age in years.
    int age() const { return m_age; }
    /// Sets the age in years.
    void setAge(int age);

    //! [plain-members]
private:
    int m_height = 170; // New in version 2.
    int m_age;
    //! [plain-members]
};
