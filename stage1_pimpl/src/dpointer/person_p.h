/// @file
/// Person's data. Only person.cpp includes this file, so it may change in any release.
#pragma once

//! [person-private]
/// What would have been Person's private members.
struct PersonPrivate {
    int age = 0;
};
//! [person-private]
