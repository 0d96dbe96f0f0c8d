/// @file
/// The classes that the tests give to the generator.
#pragma once

#include <QObject>

class Arm : public QObject {
    Q_OBJECT

public:
    Q_INVOKABLE explicit Arm(int /*joints*/ = 3) {}

public slots:
    void move(int /*x*/ = 0, int /*y*/ = 0) {}
    void grip(int /*force*/, bool /*gently*/ = true) {}
};

class Robot : public QObject {
    Q_OBJECT

public:
    Q_INVOKABLE void weigh() {}
    Q_SLOT void walk() {}
    Q_SIGNAL void stopped(int code = 0);
    Q_INVOKABLE void count() {}
    Q_SLOT void halt() {}
    Q_SIGNAL void arrived();
};
