// Connecting, disconnecting and emitting by method index, and the list that every signal calls.
#include "application.h"

#include <QMetaMethod>

namespace byindex_test {
using namespace application;

/// Never made known to QMetaType.
struct Level {
    int value;
};

class Valve : public QObject {
    Q_OBJECT

public:
    using QObject::isSignalConnected;
    using QObject::receivers;

    Log heard;
    Log told;
    Action onFirst;

signals:
    void opened();
    void turned(int degrees);
    void filled(Level level);

public slots:
    void first() {
        heard.push_back("first " + nameOf(metaObject()->method(senderSignalIndex())));
        if (onFirst)
            onFirst();
    }
    void second() { heard.push_back("second"); }
    void number(int value) { heard.push_back(std::to_string(value)); }

protected:
    void connectNotify(const QMetaMethod &signal) override { told.push_back('+' + nameOf(signal)); }
    void disconnectNotify(const QMetaMethod &signal) override {
        told.push_back('-' + nameOf(signal));
    }

private:
    static std::string nameOf(const QMetaMethod &method) { return method.name().toStdString(); }
};

class ByIndex : public ApplicationTest {
protected:
    static int indexOf(const char *method) { return Valve::staticMetaObject.indexOfMethod(method); }

    QMetaObject::Connection join(int signal, int slot, int type = Qt::AutoConnection) {
        return QMetaObject::connect(&sender, signal, &receiver, slot, type);
    }

    const int everySignal = -1;
    const int opened = indexOf("opened()");
    const int turned = indexOf("turned(int)");
    const int filled = indexOf("filled(Level)");
    const int first = indexOf("first()");
    const int second = indexOf("second()");
    const int number = indexOf("number(int)");
    Valve sender;
    Valve receiver;
};

TEST_F(ByIndex, EverySignalCallsListMinusOneAfterItsOwn) {
    EXPECT_TRUE(join(everySignal, first));
    join(opened, second);
    emit sender.opened();
    emit sender.filled({1});
    EXPECT_EQ(receiver.heard, (Log{"second", "first opened", "first filled"}));
}

TEST_F(ByIndex, ListMinusOneConnectsASignalButIsNoReceiverOfIt) {
    join(everySignal, first);
    EXPECT_TRUE(sender.isSignalConnected(QMetaMethod::fromSignal(&Valve::turned)));
    EXPECT_EQ(sender.receivers(SIGNAL(turned(int))), 0);
    EXPECT_EQ(sender.told, Log{});
}

TEST_F(ByIndex, OnlyAWildcardOrTheHandleDisconnectsFromListMinusOne) {
    const QMetaObject::Connection handle = join(everySignal, first);
    join(everySignal, second);
    EXPECT_FALSE(QMetaObject::disconnect(&sender, opened, &receiver, first));
    EXPECT_TRUE(QObject::disconnect(handle));
    EXPECT_TRUE(QMetaObject::disconnect(&sender, everySignal, &receiver, second));
    emit sender.opened();
    EXPECT_EQ(receiver.heard, Log{});
    EXPECT_EQ(sender.told, Log{"-"});
}

TEST_F(ByIndex, UniquenessIsJudgedListByList) {
    join(opened, first);
    EXPECT_TRUE(join(everySignal, first, Qt::UniqueConnection));
    EXPECT_FALSE(join(everySignal, first, Qt::UniqueConnection));
    EXPECT_TRUE(join(turned, first, Qt::UniqueConnection));
}

TEST_F(ByIndex, WhatJoinsListMinusOneDuringAnEmitWaitsForTheNext) {
    join(everySignal, first);
    receiver.onFirst = [&] { join(everySignal, second, Qt::UniqueConnection); };
    emit sender.opened();
    emit sender.opened();
    EXPECT_EQ(receiver.heard, (Log{"first opened", "first opened", "second"}));
}

TEST_F(ByIndex, DisconnectOneRemovesTheOldestMatch) {
    for (const int slot : {first, second, first})
        join(opened, slot);
    sender.told.clear();
    EXPECT_TRUE(QMetaObject::disconnectOne(&sender, opened, &receiver, first));
    EXPECT_FALSE(QMetaObject::disconnectOne(&sender, turned, &receiver, first));
    emit sender.opened();
    EXPECT_EQ(receiver.heard, (Log{"second", "first opened"}));
    EXPECT_EQ(sender.told, Log{"-opened"});
}

TEST_F(ByIndex, ItDoesSoHoweverManyOtherReceiversComeFirst) {
    Valve crowd;
    for (int count = 0; count < 10; ++count)
        QMetaObject::connect(&sender, opened, &crowd, first);
    for (const int slot : {first, second, first})
        join(opened, slot);
    EXPECT_TRUE(QMetaObject::disconnectOne(&sender, opened, &receiver, first));
    emit sender.opened();
    EXPECT_EQ(receiver.heard, (Log{"second", "first opened"}));
    EXPECT_EQ(crowd.heard.size(), 10U);
}

TEST_F(ByIndex, DisconnectOneWithWildcardsRemovesOneOfEachSignal) {
    for (const int signal : {opened, opened, turned, turned})
        join(signal, first);
    EXPECT_TRUE(QMetaObject::disconnectOne(&sender, everySignal, nullptr, -1));
    emit sender.opened();
    emit sender.turned(1);
    EXPECT_EQ(receiver.heard, (Log{"first opened", "first turned"}));
}

TEST_F(ByIndex, ActivateTakesAMethodIndexOrASignalOffset) {
    join(turned, number);
    int degrees = 90;
    void *argv[] = {nullptr, &degrees};
    QMetaObject::activate(&sender, turned, argv);
    degrees = 180;
    const int signalsOfQObject = 3;
    QMetaObject::activate(&sender, signalsOfQObject, 1, argv);
    EXPECT_EQ(receiver.heard, (Log{"90", "180"}));
}

TEST_F(ByIndex, AQueuedConnectNoticesAnUnknownTypeOnlyAtTheEmit) {
    EXPECT_TRUE(join(filled, second, Qt::QueuedConnection));
    EXPECT_EQ(messages.warnings(), Log{});
    emit sender.filled({1});
    EXPECT_TRUE(warnedOnce("QObject::connect: Cannot queue arguments of type 'Level'"));
}

TEST_F(ByIndex, AQueuedConnectMayBeGivenTheTypes) {
    QMetaObject::connect(&sender, filled, &receiver, number, Qt::QueuedConnection,
                         new int[2]{QMetaType::Int, 0});
    emit sender.filled({7});
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(receiver.heard, Log{"7"});
}

} // namespace byindex_test

#include "byindex_test.moc"
