#include "dial.h"
#include "harness.h"

namespace w15 {

template <typename Pointer>
QByteArray signatureOf(Pointer signal) {
    const QMetaMethod method = QMetaMethod::fromSignal(signal);
    return method.isValid() ? method.methodSignature() : QByteArray("not a signal");
}

TEST("fromSignal() finds the signal that a pointer names, and not another of its type") {
    CHECK_EQ(signatureOf(&Dial::stopped), "stopped(int)");
    CHECK_EQ(signatureOf(&QObject::objectNameChanged), "objectNameChanged(QString)");
}

TEST("fromSignal() finds a subclass's own signals and those that it inherits") {
    CHECK_EQ(signatureOf(&FineDial::nudged), "nudged()");
    CHECK_EQ(signatureOf(&FineDial::stopped), "stopped(int)");
}

TEST("QOverload picks one of two signals with the same name") {
    CHECK_EQ(signatureOf(QOverload<int>::of(&Dial::turned)), "turned(int)");
    CHECK_EQ(signatureOf(QOverload<const QString &>::of(&Dial::turned)), "turned(QString)");
}

TEST("a pointer to a signal with a default argument names its longest form") {
    CHECK_EQ(signatureOf(&Dial::clicked), "clicked(bool)");
}

TEST("any other member function, const and noexcept ones too, gives an invalid method") {
    CHECK_EQ(signatureOf(&Dial::turn), "not a signal");
    CHECK_EQ(signatureOf(&Dial::angle), "not a signal");
    CHECK_EQ(signatureOf(&Dial::lock), "not a signal");
    CHECK_EQ(signatureOf(&Dial::isLocked), "not a signal");
}

TEST("methods are equal if they are the same row of the same class") {
    const QMetaObject &m = FineDial::staticMetaObject;
    CHECK(QMetaMethod::fromSignal(&Dial::stopped) == m.method(m.indexOfSignal("stopped(int)")));
    CHECK(!(QMetaMethod::fromSignal(&Dial::clicked) == QMetaMethod::fromSignal(&FineDial::nudged)));
}

TEST("isSignalConnected() tells whether a signal has a connection") {
    FineDial dial;
    const QMetaMethod stopped = QMetaMethod::fromSignal(&Dial::stopped);
    CHECK(!dial.isHeard(stopped));
    QObject::connect(&dial, SIGNAL(stopped(int)), &dial, SLOT(turn(int)));
    CHECK(dial.isHeard(stopped));
    CHECK(!dial.isHeard(QMetaMethod::fromSignal(&FineDial::nudged)));
    CHECK(!dial.isHeard(QMetaMethod::fromSignal(&Dial::turn)));
}

} // namespace w15
