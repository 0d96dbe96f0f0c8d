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

class Wrist : public QObject {
    Q_OBJECT

protected:
    Q_SCRIPTABLE void turn(int /*angle*/, bool /*slowly*/ = false) {}
};

// More than 16 rows: on fewer, std::sort() tends to keep the order of equal elements.
class Factory : public QObject {
    Q_OBJECT

public:
    Q_INVOKABLE void m1() {}
    Q_SLOT void t1() {}
    Q_SIGNAL void s1();
    Q_INVOKABLE void m2() {}
    Q_SLOT void t2() {}
    Q_SIGNAL void s2();
    Q_INVOKABLE void m3() {}
    Q_SLOT void t3() {}
    Q_SIGNAL void s3();
    Q_INVOKABLE void m4() {}
    Q_SLOT void t4() {}
    Q_SIGNAL void s4();
    Q_INVOKABLE void m5() {}
    Q_SLOT void t5() {}
    Q_SIGNAL void s5();
    Q_INVOKABLE void m6() {}
    Q_SLOT void t6() {}
    Q_SIGNAL void s6();
};
