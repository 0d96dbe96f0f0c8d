// Ending a connection, and what a sender can learn about the connections it has.
#include "fixtures.h"

#include <memory>

namespace {

using ConnectionHandle = ConnectionTest;
using DisconnectRefusal = ConnectionTest;
using Receivers = ConnectionTest;

/// Starts with two signals that each reach two slots of `a` and one of `b`.
class Disconnect : public ConnectionTest {
protected:
    Disconnect() {
        for (const char *signal : {SIGNAL(fired()), SIGNAL(number(int))}) {
            QObject::connect(&s, signal, &a, SLOT(hit()));
            QObject::connect(&s, signal, &a, SLOT(secret()));
            QObject::connect(&s, signal, &b, SLOT(hit()));
        }
    }

    /// Emits both signals and returns who heard each.
    std::string survivors() {
        emit s.fired();
        record("|");
        emit s.number(0);
        return takeJournal();
    }
};

class Notifications : public ConnectionTest {
protected:
    /// Connects @p signal of the watchful sender without leaving a trace in the journal.
    QMetaObject::Connection prepare(const char *signal, const QObject &receiver) {
        QMetaObject::Connection connection = QObject::connect(&w, signal, &receiver, SLOT(hit()));
        takeJournal();
        return connection;
    }

    WatchfulSender w;
};

TEST_F(Disconnect, FourArgumentsRemoveOneConnection) {
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), &a, SLOT(hit())));
    EXPECT_EQ(survivors(), "a.secret() b | a a.secret() b");
}

TEST_F(Disconnect, ANullSlotMeansEverySlotOfTheReceiver) {
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), &a, nullptr));
    EXPECT_EQ(survivors(), "b | a a.secret() b");
}

TEST_F(Disconnect, ANullReceiverMeansEveryReceiver) {
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), nullptr, nullptr));
    EXPECT_EQ(survivors(), "| a a.secret() b");
}

TEST_F(Disconnect, ANullSignalMeansEverySignal) {
    EXPECT_TRUE(QObject::disconnect(&s, nullptr, &a, SLOT(hit())));
    EXPECT_EQ(survivors(), "a.secret() b | a.secret() b");
}

TEST_F(Disconnect, TheMemberFormWithoutArgumentsRemovesEverything) {
    EXPECT_TRUE(s.disconnect());
    EXPECT_EQ(survivors(), "|");
    EXPECT_FALSE(s.disconnect());
}

TEST_F(Disconnect, TheMemberFormTakesASignal) {
    EXPECT_TRUE(s.disconnect(SIGNAL(number(int))));
    EXPECT_TRUE(s.disconnect(SIGNAL(fired()), &a, SLOT(secret())));
    EXPECT_EQ(survivors(), "a b |");
}

TEST_F(Disconnect, TheMemberFormTakesAReceiver) {
    EXPECT_TRUE(s.disconnect(&b));
    EXPECT_TRUE(s.disconnect(&a, SLOT(secret())));
    EXPECT_EQ(survivors(), "a | a");
}

TEST_F(Disconnect, OnAReceiverLeavesItsIncomingConnections) {
    EXPECT_FALSE(a.disconnect());
    EXPECT_EQ(survivors(), "a a.secret() b | a a.secret() b");
}

TEST_F(Disconnect, RemovesEveryDuplicate) {
    onFired(b);
    onFired(b);
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), &b, SLOT(hit())));
    EXPECT_EQ(fire(), "a a.secret()");
}

TEST_F(Disconnect, SilentlyReturnsFalseWhenNothingMatches) {
    EXPECT_FALSE(QObject::disconnect(&s, SIGNAL(fired()), &c, nullptr));
    EXPECT_FALSE(QObject::disconnect(&s, SIGNAL(fired()), &b, SLOT(secret())));
    EXPECT_FALSE(QObject::disconnect(&s, SIGNAL(askText()), nullptr, nullptr));
    EXPECT_EQ(survivors(), "a a.secret() b | a a.secret() b");
}

TEST_F(Disconnect, NormalisesBothSignatures) {
    QObject::connect(&s, SIGNAL(number(QString)), &c, SLOT(take(QString)));
    EXPECT_TRUE(s.disconnect(SIGNAL(number(const QString &)), &c, SLOT(take( QString ))));
}

TEST_F(Disconnect, AnyCloneNamesTheSameSignal) {
    QObject::connect(&s, SIGNAL(optional(int)), &c, SLOT(hit()));
    EXPECT_TRUE(s.disconnect(SIGNAL(optional())));
    emit s.optional();
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(Disconnect, ClonesOfASlotAreDifferentSlots) {
    QObject::connect(&s, SIGNAL(number(int)), &c, SLOT(takeOptional(int)));
    EXPECT_FALSE(s.disconnect(&c, SLOT(takeOptional())));
    EXPECT_TRUE(s.disconnect(&c, SLOT(takeOptional(int))));
}

TEST_F(Disconnect, RemovesAForwardingToASignal) {
    onFired(s, SIGNAL(optional()));
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), &s, SIGNAL(optional())));
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 3);
}

TEST_F(Disconnect, AConnectionMadeAfterwardsGoesToTheEnd) {
    s.disconnect(&b);
    s.disconnect(&a, SLOT(hit()));
    onFired(a);
    EXPECT_EQ(fire(), "a.secret() a");
}

TEST_F(Disconnect, MetaMethodsNameTheSameConnectionsAsStrings) {
    EXPECT_TRUE(QObject::disconnect(&s, methodOf(s, "fired()"), &a, methodOf(a, "hit()")));
    EXPECT_EQ(survivors(), "a.secret() b | a a.secret() b");
}

TEST_F(Disconnect, AnInvalidMetaMethodIsAWildcard) {
    EXPECT_TRUE(QObject::disconnect(&s, QMetaMethod(), &a, methodOf(a, "hit()")));
    EXPECT_TRUE(QObject::disconnect(&s, methodOf(s, "fired()"), &b, QMetaMethod()));
    EXPECT_EQ(survivors(), "a.secret() | a.secret() b");
    EXPECT_TRUE(QObject::disconnect(&s, QMetaMethod(), nullptr, QMetaMethod()));
    EXPECT_EQ(survivors(), "|");
}

TEST_F(DisconnectRefusal, TheSenderIsRequiredAndASlotNeedsItsReceiver) {
    onFired(a);
    EXPECT_FALSE(QObject::disconnect(nullptr, SIGNAL(fired()), &a, SLOT(hit())));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: Unexpected nullptr parameter");
    EXPECT_FALSE(QObject::disconnect(&s, SIGNAL(fired()), nullptr, SLOT(hit())));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: Unexpected nullptr parameter");
    EXPECT_FALSE(QObject::disconnect(&s, QMetaMethod(), nullptr, methodOf(a, "hit()")));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: Unexpected nullptr parameter");
    EXPECT_EQ(fire(), "a");
}

TEST_F(DisconnectRefusal, TheMacrosAreRequired) {
    EXPECT_FALSE(s.disconnect("pair(int,QString)"));
    EXPECT_FALSE(s.disconnect(SLOT(fired())));
    EXPECT_FALSE(s.disconnect(&a, "hit()"));
    EXPECT_EQ(takeWarnings(),
              "QObject::disconnect: Use the SIGNAL macro to unbind Sender::pair(int,QString)\n"
              "QObject::disconnect: Attempt to unbind non-signal Sender::fired()\n"
              "QObject::disconnect: Use the SLOT or SIGNAL macro to disconnect Receiver::hit()");
}

TEST_F(DisconnectRefusal, AnUnknownNameIsNotAWildcard) {
    onFired(a);
    EXPECT_FALSE(s.disconnect(SIGNAL(fierd())));
    EXPECT_FALSE(s.disconnect(&a, SLOT(miss())));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: No such signal Sender::fierd()\n"
                              "QObject::disconnect: No such slot Receiver::miss()");
    EXPECT_EQ(fire(), "a");
}

TEST_F(DisconnectRefusal, AWrongMetaMethodIsNotAWildcard) {
    onFired(a);
    const DerivedSender other;
    EXPECT_FALSE(QObject::disconnect(&s, methodOf(s, "notASignal()"), &a, QMetaMethod()));
    EXPECT_FALSE(QObject::disconnect(&s, methodOf(other, "extra()"), &a, QMetaMethod()));
    EXPECT_FALSE(QObject::disconnect(&s, QMetaMethod(), &a, methodOf(s, "notASignal()")));
    EXPECT_EQ(takeWarnings(),
              "QObject::disconnect: Attempt to unbind non-signal Sender::notASignal()\n"
              "QObject::disconnect: signal extra() not found on class Sender\n"
              "QObject::disconnect: method notASignal() not found on class Receiver");
    EXPECT_EQ(fire(), "a");
}

TEST_F(ConnectionHandle, ADefaultOneIsFalseAndDisconnectsNothing) {
    const QMetaObject::Connection none;
    EXPECT_FALSE(none);
    EXPECT_FALSE(QObject::disconnect(none));
}

TEST_F(ConnectionHandle, RemovesItsOwnConnectionAmongDuplicates) {
    onFired(a);
    onFired(b);
    const QMetaObject::Connection last = onFired(a);
    EXPECT_TRUE(QObject::disconnect(last));
    EXPECT_EQ(fire(), "a b");
}

TEST_F(ConnectionHandle, EveryCopyTurnsFalseOnDisconnect) {
    const QMetaObject::Connection original = onFired(a);
    QMetaObject::Connection copy;
    copy = original;
    EXPECT_TRUE(copy);
    EXPECT_TRUE(QObject::disconnect(copy));
    EXPECT_FALSE(copy);
    EXPECT_FALSE(original);
    EXPECT_FALSE(QObject::disconnect(copy));
    EXPECT_FALSE(QObject::disconnect(original));
}

TEST_F(ConnectionHandle, AssigningOrMovingNeverDisconnects) {
    QMetaObject::Connection handle = onFired(a);
    handle = onFired(b);
    const QMetaObject::Connection &same = handle;
    handle = same;
    const QMetaObject::Connection moved = std::move(handle);
    EXPECT_EQ(fire(), "a b");
    EXPECT_TRUE(QObject::disconnect(moved));
    EXPECT_EQ(fire(), "a");
}

TEST_F(ConnectionHandle, TurnsFalseWhenAWildcardRemovesItsConnection) {
    const QMetaObject::Connection handle = onFired(a);
    s.disconnect();
    onFired(a);
    EXPECT_FALSE(handle);
    EXPECT_FALSE(QObject::disconnect(handle));
    EXPECT_EQ(fire(), "a");
}

TEST_F(ConnectionHandle, SafelyOutlivesTheReceiver) {
    const QMetaObject::Connection handle = onFired(Receiver());
    EXPECT_FALSE(handle);
    EXPECT_FALSE(QObject::disconnect(handle));
}

TEST_F(ConnectionHandle, SafelyOutlivesTheSender) {
    auto sender = std::make_unique<Sender>();
    const auto handle = QObject::connect(sender.get(), SIGNAL(fired()), &a, SLOT(hit()));
    sender.reset();
    EXPECT_FALSE(handle);
    EXPECT_FALSE(QObject::disconnect(handle));
}

TEST_F(Receivers, CountsEveryLiveConnectionOfOneSignal) {
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 0);
    onFired(a);
    onFired(a);
    onFired(b);
    onFired(Receiver());
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 3);
    EXPECT_EQ(s.receivers(SIGNAL(number(int))), 0);
    s.disconnect(&a);
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 1);
}

TEST_F(Receivers, NormalisesTheSignatureAndResolvesClones) {
    QObject::connect(&s, SIGNAL(optional(int)), &a, SLOT(hit()));
    EXPECT_EQ(s.receivers(SIGNAL(optional())), 1);
    EXPECT_EQ(s.receivers(SIGNAL(optional( int, const int ))), 1);
}

TEST_F(Receivers, IsZeroForWhatIsNotASignal) {
    onFired(a);
    EXPECT_EQ(s.receivers(nullptr), 0);
    EXPECT_EQ(s.receivers(SIGNAL(fierd())), 0);
    messages.clear(); // Only a debug build of Qt warns here.
}

TEST_F(Receivers, LeavesOutAConnectionRemovedDuringTheEmit) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] {
        s.disconnect(&b);
        EXPECT_EQ(s.receivers(SIGNAL(fired())), 1);
    };
    EXPECT_EQ(fire(), "a");
}

TEST_F(Receivers, IsSignalConnectedFollowsConnectAndDisconnect) {
    const QMetaMethod fired = methodOf(s, "fired()");
    EXPECT_FALSE(s.isSignalConnected(fired));
    onFired(a);
    EXPECT_TRUE(s.isSignalConnected(fired));
    EXPECT_FALSE(s.isSignalConnected(methodOf(s, "number(int)")));
    EXPECT_FALSE(s.isSignalConnected(QMetaMethod()));
    s.disconnect();
    EXPECT_FALSE(s.isSignalConnected(fired));
    onFired(Receiver());
    EXPECT_FALSE(s.isSignalConnected(fired));
}

TEST_F(Receivers, IsSignalConnectedResolvesClones) {
    QObject::connect(&s, SIGNAL(optional(int)), &a, SLOT(hit()));
    EXPECT_TRUE(s.isSignalConnected(methodOf(s, "optional()")));
    EXPECT_TRUE(s.isSignalConnected(methodOf(s, "optional(int,int)")));
}

TEST_F(Notifications, EachConnectIsReportedWithTheNormalisedSignal) {
    QObject::connect(&w, SIGNAL(number(const QString &)), &a, SLOT(hit()));
    QObject::connect(&w, SIGNAL(number(QString)), &a, SLOT(hit()));
    QObject::connect(&w, methodOf(w, "fired()"), &a, methodOf(a, "hit()"));
    EXPECT_EQ(takeJournal(), "+number(QString) +number(QString) +fired()");
}

TEST_F(Notifications, ACloneIsReportedAsItsOriginal) {
    QObject::connect(&w, SIGNAL(optional()), &a, SLOT(hit()));
    QObject::connect(&w, SIGNAL(destroyed()), &a, SLOT(hit()));
    w.disconnect(SIGNAL(optional(int)));
    EXPECT_EQ(takeJournal(), "+optional(int,int) +destroyed(QObject*) -optional(int,int)");
}

TEST_F(Notifications, TheReceiverIsNotTold) {
    onFired(w, SLOT(notASignal()));
    s.disconnect();
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(Notifications, CallsThatChangeNothingAreNotReported) {
    prepare(SIGNAL(fired()), a);
    QObject::connect(&w, SIGNAL(fired()), &a, SLOT(hit()), Qt::UniqueConnection);
    w.disconnect(&b);
    w.disconnect(SIGNAL(number(int)));
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(Notifications, ComeAfterTheChange) {
    w.onNotify = [&](const QMetaMethod &) { record(std::to_string(w.receivers(SIGNAL(fired())))); };
    QObject::connect(&w, SIGNAL(fired()), &a, SLOT(hit()));
    w.disconnect(SIGNAL(fired()));
    EXPECT_EQ(takeJournal(), "+fired() 1 -fired() 0");
}

TEST_F(Notifications, ConnectNotifyMayEmitToTheNewReceiver) {
    w.onNotify = [&](const QMetaMethod &) { emit w.fired(); };
    QObject::connect(&w, SIGNAL(fired()), &a, SLOT(hit()));
    EXPECT_EQ(takeJournal(), "+fired() a");
}

TEST_F(Notifications, OneDisconnectIsReportedOnceHoweverManyItRemoves) {
    prepare(SIGNAL(fired()), a);
    prepare(SIGNAL(fired()), b);
    w.disconnect(SIGNAL(fired()));
    EXPECT_EQ(takeJournal(), "-fired()");
}

TEST_F(Notifications, AWildcardSignalIsReportedOnceAsAnInvalidMethod) {
    prepare(SIGNAL(fired()), a);
    prepare(SIGNAL(number(int)), a);
    prepare(SIGNAL(fired()), b);
    w.disconnect(&a);
    EXPECT_EQ(takeJournal(), "-*");
    QObject::disconnect(&w, QMetaMethod(), nullptr, QMetaMethod());
    EXPECT_EQ(takeJournal(), "-*");
}

TEST_F(Notifications, DisconnectingAHandleIsReported) {
    QObject::disconnect(prepare(SIGNAL(number(int)), a));
    EXPECT_EQ(takeJournal(), "-number(int)");
}

TEST_F(Notifications, ADyingReceiverReportsEachConnectionNewestFirst) {
    auto receiver = std::make_unique<Receiver>();
    prepare(SIGNAL(number(int)), *receiver);
    prepare(SIGNAL(fired()), *receiver);
    prepare(SIGNAL(fired()), *receiver);
    prepare(SIGNAL(optional()), *receiver);
    receiver.reset();
    EXPECT_EQ(takeJournal(), "-optional(int,int) -fired() -fired() -number(int)");
}

TEST_F(Notifications, ADyingSenderIsNotTold) {
    auto sender = std::make_unique<WatchfulSender>();
    QObject::connect(sender.get(), SIGNAL(fired()), &a, SLOT(hit()));
    sender.reset();
    EXPECT_EQ(takeJournal(), "+fired()");
}

} // namespace
