#include "dpointer/staff.h"

struct EmployeePrivate {
    int salary;
};

struct ManagerPrivate {
    int teamSize;
};

//! [constructors]
Employee::Employee(int age, int salary) : Person(age), d(new EmployeePrivate{salary}) {}

Manager::Manager(int age, int salary, int teamSize)
    : Employee(age, salary), d(new ManagerPrivate{teamSize}) {}
//! [constructors]

// Defaulted here and not in the header, where unique_ptr could not delete an incomplete type.
Employee::~Employee() = default;
Manager::~Manager() = default;

int Employee::salary() const {
    return d->salary;
}

int Manager::teamSize() const {
    return d->teamSize;
}
