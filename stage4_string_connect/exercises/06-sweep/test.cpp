// An emit skips a marked connection anyway, so only a look at the list shows whether it was swept.
#include "stage4/fixtures.h"

#include "connect/connection_p.h"
#include "connect/connectionlists_p.h"
#include "connect/signalindex_p.h"
#include "object/qobject_p.h"

namespace {

class Sweep : public ConnectionTest {
protected:
    miniqt::ConnectionList list() const {
        const int signalIndex = miniqt::signalIndexOf(methodOf(s, "fired()"));
        return QObjectPrivate::get(&s)->connectionLists->at(signalIndex);
    }

    /// Returns the receivers' names, with `-` for a marked connection.
    std::string linked() const {
        std::string names;
        for (const auto *link = list().first; link; link = link->nextConnectionList) {
            const auto *receiver = static_cast<Receiver *>(link->receiver);
            names += receiver ? receiver->name().toStdString() : "-";
        }
        return names;
    }

    // The handles keep the records alive, so that a stale pointer to one is safe to examine.
    QMetaObject::Connection toA = onFired(a, SLOT(act()));
    QMetaObject::Connection toB = onFired(b);
    QMetaObject::Connection toC = onFired(c);
};

TEST_F(Sweep, RemovesAConnectionFromTheMiddle) {
    QObject::disconnect(toB);
    EXPECT_EQ(linked(), "ac");
}

TEST_F(Sweep, RemovesTheFirst) {
    QObject::disconnect(toA);
    EXPECT_EQ(linked(), "bc");
}

TEST_F(Sweep, MovesLastBackSoThatTheNextConnectIsNotLost) {
    QObject::disconnect(toC);
    ASSERT_EQ(linked(), "ab");
    ASSERT_EQ(list().last, list().first->nextConnectionList);
    onFired(c);
    EXPECT_EQ(linked(), "abc");
}

TEST_F(Sweep, LeavesAnEmptyListWithNeitherEnd) {
    s.disconnect();
    EXPECT_EQ(list().first, nullptr);
    EXPECT_EQ(list().last, nullptr);
}

TEST_F(Sweep, RemovesNeighboursThatWereMarkedDuringOneEmit) {
    a.action = [this] {
        QObject::disconnect(toA);
        QObject::disconnect(toB);
        record(linked());
    };
    EXPECT_EQ(fire(), "a --c c");
    EXPECT_EQ(linked(), "c");
}

TEST_F(Sweep, HandsOverWhatItRemovesToBeReleased) {
    const miniqt::Connection *first = list().first;
    QObject::disconnect(toA);
    EXPECT_EQ(first->refCount, 1) << "only the handle should own it now";
}

TEST_F(Sweep, KeepsWhatAnEarlierListHandedOver) {
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(hit()));
    const miniqt::Connection *first = list().first;
    s.disconnect();
    EXPECT_EQ(first->refCount, 1) << "one vector collects for all the lists, so only append to it";
}

TEST_F(Sweep, LeavesTheReceiversListAlone) {
    a.action = [this] {
        QObject::disconnect(toB);
        onFired(b);
    };
    fire();
    EXPECT_EQ(miniqt::connectionsTo(&b).size(), 1U) << "a marked connection's prev is out of date";
}

} // namespace
