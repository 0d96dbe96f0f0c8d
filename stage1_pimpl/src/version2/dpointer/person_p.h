/// @file
/// Version 2 of dpointer/person_p.h: the change that was made to PlainPerson, made to Person.
#pragma once

//! [person-private]
/// What would have been Person's private members.
struct PersonPrivate {
    int height = 170; // New in version 2.
    int age = 0;
};
//! [person-private]
