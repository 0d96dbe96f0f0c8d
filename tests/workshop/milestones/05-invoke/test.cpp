#include "counter.h"
#include "harness.h"
#include "warnings.h"

namespace w5 {

TEST("invokeMethod() calls a slot by its name, with its argument") {
    Counter counter;
    CHECK(QMetaObject::invokeMethod(&counter, "setValue", Q_ARG(int, 7)));
    CHECK_EQ(counter.value(), 7);
    CHECK(QMetaObject::invokeMethod(&counter, "reset"));
    CHECK_EQ(counter.value(), 0);
}

TEST("the arguments keep their order, and the result goes to Q_RETURN_ARG") {
    Counter counter;
    counter.setValue(50);
    int result = 0;
    CHECK(QMetaObject::invokeMethod(&counter, "between", Q_RETURN_ARG(int, result), Q_ARG(int, 1),
                                    Q_ARG(int, 9)));
    CHECK_EQ(result, 9);
}

TEST("the caller need not take the result") {
    Countdown countdown;
    CHECK(QMetaObject::invokeMethod(&countdown, "between", Q_ARG(int, 1), Q_ARG(int, 9)));
    CHECK(QMetaObject::invokeMethod(&countdown, "say", Q_ARG(QString, "days")));
}

TEST("Q_ARG converts its value to the type that it names") {
    Countdown countdown;
    QString result;
    CHECK(QMetaObject::invokeMethod(&countdown, "say", Q_RETURN_ARG(QString, result),
                                    Q_ARG(QString, "seconds before the rocket starts")));
    CHECK_EQ(result, "0 seconds before the rocket starts");
}

TEST("a method is called through the class that declares it") {
    Countdown countdown;
    CHECK(QMetaObject::invokeMethod(&countdown, "setValue", Q_ARG(int, 3)));
    CHECK_EQ(countdown.value(), 3);
    CHECK(QMetaObject::invokeMethod(&countdown, "reset"));
    CHECK_EQ(countdown.value(), 10);
}

TEST("a signal can be invoked too") {
    Countdown countdown;
    CHECK(QMetaObject::invokeMethod(&countdown, "finished"));
    CHECK_EQ(countdown.value(), 0);
}

TEST("a wrong name or wrong arguments give false and a warning") {
    Counter counter;
    Warnings warnings;
    CHECK(!QMetaObject::invokeMethod(&counter, "explode"));
    CHECK_CONTAINS(warnings.take(), "No such method Counter::explode()");
    CHECK(!QMetaObject::invokeMethod(&counter, "setValue", Q_ARG(QString, "7")));
    CHECK_CONTAINS(warnings.take(), "No such method Counter::setValue(QString)");
}

TEST("a result of the wrong type gives false, and no call") {
    Countdown countdown;
    const Warnings quiet;
    int result = 0;
    CHECK(!QMetaObject::invokeMethod(&countdown, "say", Q_RETURN_ARG(int, result),
                                     Q_ARG(QString, "days")));
    CHECK(!QMetaObject::invokeMethod(&countdown, "reset", Q_RETURN_ARG(int, result)));
    CHECK_EQ(countdown.value(), 0);
}

TEST("invoking on a null object gives false") {
    QObject *nothing = nullptr;
    CHECK(!QMetaObject::invokeMethod(nothing, "reset"));
}

} // namespace w5
