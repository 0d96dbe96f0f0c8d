#include "signalspy.h"

#include <gtest/gtest.h>

#include <memory>

struct Unregistered {};

class Till : public QObject {
    Q_OBJECT

public slots:
    void open() {}

signals:
    void sold(int count, const QString &item);
    void rang(int times = 1);
    void jammed(Unregistered reason);
    void refused(int count, Unregistered reason, int price);
};

namespace {

TEST(Spy, RecordsEachEmitWithItsArguments) {
    Till till;
    const SignalSpy spy(&till, SIGNAL(sold(int, QString)));
    ASSERT_TRUE(spy.isValid());
    emit till.sold(2, "tea");
    emit till.rang();
    emit till.sold(5, "buns");
    ASSERT_EQ(spy.emits().size(), 2);
    ASSERT_EQ(spy.emits().at(0).size(), 2);
    EXPECT_EQ(spy.emits().at(0).at(0).toInt(), 2);
    EXPECT_EQ(spy.emits().at(0).at(1).toString().toStdString(), "tea");
    EXPECT_EQ(spy.emits().at(1).at(1).toString().toStdString(), "buns");
}

TEST(Spy, NormalisesTheSignature) {
    const Till till;
    EXPECT_TRUE(SignalSpy(&till, "2sold( int, const QString & )").isValid());
}

TEST(Spy, OnACloneRecordsOnlyTheArgumentsThatItNames) {
    Till till;
    const SignalSpy spy(&till, SIGNAL(rang()));
    emit till.rang(3);
    ASSERT_EQ(spy.emits().size(), 1);
    EXPECT_EQ(spy.emits().at(0).size(), 0);
}

TEST(Spy, IsInvalidForWhatItCannotRecord) {
    const Till till;
    EXPECT_FALSE(SignalSpy(nullptr, SIGNAL(rang())).isValid());
    EXPECT_FALSE(SignalSpy(&till, nullptr).isValid());
    EXPECT_FALSE(SignalSpy(&till, "").isValid());
    EXPECT_FALSE(SignalSpy(&till, SLOT(rang())).isValid());
    EXPECT_FALSE(SignalSpy(&till, SIGNAL(open())).isValid());
    EXPECT_FALSE(SignalSpy(&till, SIGNAL(jammed(Unregistered))).isValid());
}

TEST(Spy, RecordsNothingIfAnyParametersTypeIsUnknown) {
    Till till;
    const SignalSpy spy(&till, SIGNAL(refused(int, Unregistered, int)));
    emit till.refused(1, {}, 2);
    EXPECT_FALSE(spy.isValid());
    EXPECT_EQ(spy.emits().size(), 0);
}

TEST(Spy, HearsTheVeryFirstSignalWhichIsInherited) {
    auto till = std::make_unique<Till>();
    const SignalSpy spy(till.get(), SIGNAL(destroyed(QObject *)));
    till.reset();
    EXPECT_TRUE(spy.isValid());
    EXPECT_EQ(spy.emits().size(), 1);
}

TEST(Spy, ReturnsMinusOneForItsSlotAndWhatIsLeftForAnyOtherCall) {
    const Till till;
    SignalSpy spy(&till, SIGNAL(rang()));
    const QMetaObject &base = QObject::staticMetaObject;
    void *argv[] = {nullptr};
    EXPECT_EQ(spy.qt_metacall(QMetaObject::InvokeMetaMethod, base.methodCount() + 2, argv), 2);
    EXPECT_EQ(spy.qt_metacall(QMetaObject::ReadProperty, base.propertyCount(), argv), 0);
    EXPECT_EQ(spy.emits().size(), 0) << "neither call was for the spy's slot";
    EXPECT_EQ(spy.qt_metacall(QMetaObject::InvokeMetaMethod, base.methodCount(), argv), -1);
}

TEST(Spy, LeavesQObjectsOwnMethodsToQObject) {
    const Till till;
    SignalSpy spy(&till, SIGNAL(rang()));
    const SignalSpy counterSpy(&spy, SIGNAL(destroyed()));
    void *argv[] = {nullptr};
    spy.qt_metacall(QMetaObject::InvokeMetaMethod,
                    QObject::staticMetaObject.indexOfSignal("destroyed()"), argv);
    EXPECT_EQ(spy.emits().size(), 0);
    EXPECT_EQ(counterSpy.emits().size(), 1);
}

} // namespace

#include "test.moc"
