// Follows the links by hand, so that a wrong one is named before an emit trips over it.
#include "stage4/fixtures.h"

#include "connect/connection_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject_p.h"

namespace {

using miniqt::Connection;

class TwoLists : public ConnectionTest {
protected:
    miniqt::ConnectionList listOf(const char *signal) const {
        const auto &lists = QObjectPrivate::get(&s)->connectionLists;
        return lists ? lists->at(miniqt::signalIndexOf(methodOf(s, signal)))
                     : miniqt::ConnectionList();
    }

    std::string receiversOf(const char *signal) const {
        std::string names;
        for (const Connection *link = listOf(signal).first; link; link = link->nextConnectionList)
            names += static_cast<Receiver *>(link->receiver)->name().toStdString();
        return names;
    }

    Sender other;
};

TEST_F(TwoLists, ASignalsListIsOldestFirst) {
    onFired(a);
    ASSERT_EQ(receiversOf("fired()"), "a");
    onFired(b);
    onFired(c);
    ASSERT_EQ(receiversOf("fired()"), "abc");
    ASSERT_NE(listOf("fired()").last, nullptr);
    EXPECT_EQ(listOf("fired()").last->receiver, &c);
}

TEST_F(TwoLists, EachSignalKeepsItsOwnListWhicheverIsConnectedFirst) {
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(hit()));
    QObject::connect(&s, SIGNAL(ask(int)), &b, SLOT(hit()));
    onFired(c);
    EXPECT_EQ(receiversOf("number(int)"), "a") << "connecting another signal lost this list";
    EXPECT_EQ(receiversOf("ask(int)"), "b");
    EXPECT_EQ(receiversOf("fired()"), "c");
}

TEST_F(TwoLists, AReceiversListIsNewestFirstAndEachPrevPointsAtThePointerToIt) {
    onFired(a);
    QObject::connect(&other, SIGNAL(fired()), &a, SLOT(hit()));
    Connection *&senders = QObjectPrivate::get(&a)->senders;
    Connection *newer = senders;
    ASSERT_NE(newer, nullptr);
    const Connection *older = newer->next;
    ASSERT_NE(older, nullptr);
    EXPECT_EQ(newer->sender, &other);
    EXPECT_EQ(older->sender, &s);
    EXPECT_EQ(older->next, nullptr);
    EXPECT_EQ(newer->prev, &senders) << "the head's prev must be the address of senders";
    EXPECT_EQ(older->prev, &newer->next) << "the old head's prev must follow it down the list";
}

TEST_F(TwoLists, TheBitmapLetsAnEmitThrough) {
    onFired(a);
    onFired(b);
    EXPECT_EQ(fire(), "a b");
}

TEST_F(TwoLists, TheBitmapAlsoLearnsOfASignalForWhichTheVectorHadRoom) {
    QObject::connect(&s, SIGNAL(ask(int)), &b, SLOT(hit()));
    onFired(a);
    EXPECT_EQ(fire(), "a");
}

TEST_F(TwoLists, TheVectorGrowsForTheSignalJustPastItsEnd) {
    onFired(a);
    QObject::connect(&s, SIGNAL(number(int)), &b, SLOT(hit()));
    EXPECT_EQ(receiversOf("number(int)"), "b");
}

TEST_F(TwoLists, ADyingReceiverFindsAllItsConnections) {
    {
        const Receiver passing("p");
        onFired(passing);
        onFired(a);
        onFired(passing);
    }
    EXPECT_EQ(receiversOf("fired()"), "a");
}

} // namespace
