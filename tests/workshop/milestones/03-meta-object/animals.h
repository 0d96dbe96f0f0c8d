// byhand/moc_animals.cpp defines what Q_OBJECT declares in these classes.
#pragma once

#include <QObject>

class Animal : public QObject {
    Q_OBJECT
};

class Dog : public Animal {
    Q_OBJECT
};

class Robot : public QObject {
    Q_OBJECT
};

/// It has no Q_OBJECT, on purpose.
class Puppy : public Dog {};
