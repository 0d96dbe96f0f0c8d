/// @file
/// Two levels of inheritance below Person, each with a `d` of its own. That is this stage's flaw:
/// a Manager holds three pointers and costs three allocations.
#pragma once

#include "dpointer/person.h"

#include <memory>

struct EmployeePrivate;
struct ManagerPrivate;

//! [employee]
/// A person with a salary. The smart pointer saves the `delete`, and forbids copies.
class Employee : public Person {
public:
    /// Makes an employee who is @p age years old and earns @p salary.
    Employee(int age, int salary);
    ~Employee() override;

    /// Returns the salary.
    int salary() const;

private:
    std::unique_ptr<EmployeePrivate> d; // Person's d is private, and of the wrong type.
};
//! [employee]

/// An employee with a team.
class Manager : public Employee {
public:
    /// Makes a manager who is @p age years old, earns @p salary and leads @p teamSize people.
    Manager(int age, int salary, int teamSize);
    ~Manager() override;

    /// Returns the number of people in the team.
    int teamSize() const;

private:
    std::unique_ptr<ManagerPrivate> d;
};
