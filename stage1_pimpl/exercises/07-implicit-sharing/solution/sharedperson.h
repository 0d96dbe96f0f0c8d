/// @file
/// A person whose copies share their data until one of them changes it.
#pragma once

struct SharedPersonPrivate;

/// Behaves like any value, but copying it allocates nothing.
class SharedPerson {
public:
    /// Makes a person who is @p age years old.
    explicit SharedPerson(int age);
    /// Shares the data of @p other.
    SharedPerson(const SharedPerson &other);
    /// Lets go of its data, and shares that of @p other.
    SharedPerson &operator=(SharedPerson other);
    /// Frees the data if nobody else owns it.
    ~SharedPerson();

    /// Returns the age in years.
    int age() const;
    /// Sets the age in years, for this person alone.
    void setAge(int age);

private:
    void detach();

    SharedPersonPrivate *d;
};
