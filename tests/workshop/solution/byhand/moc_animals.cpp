// Three times the same, but for the names. A program could write this.
#include "animals.h"

static const char *const qt_meta_stringdata_Animal[] = {"Animal"};
static const char *const qt_meta_stringdata_Dog[] = {"Dog"};
static const char *const qt_meta_stringdata_Robot[] = {"Robot"};

static const uint qt_meta_data_bare[] = {
    0,    // className
    0, 0, // methods
    0,    // signalCount
};

const QMetaObject Animal::staticMetaObject = {
    {&QObject::staticMetaObject, qt_meta_stringdata_Animal, qt_meta_data_bare, nullptr}};
const QMetaObject Dog::staticMetaObject = {
    {&Animal::staticMetaObject, qt_meta_stringdata_Dog, qt_meta_data_bare, nullptr}};
const QMetaObject Robot::staticMetaObject = {
    {&QObject::staticMetaObject, qt_meta_stringdata_Robot, qt_meta_data_bare, nullptr}};

const QMetaObject *Animal::metaObject() const {
    return &staticMetaObject;
}

const QMetaObject *Dog::metaObject() const {
    return &staticMetaObject;
}

const QMetaObject *Robot::metaObject() const {
    return &staticMetaObject;
}
