// A timer of zero fires once in each turn, so these tests count turns and never wait.
#include "poller.h"
#include "stage6/application.h"

namespace silent_timer_test {
using namespace application;

class Polling : public ApplicationTest {
protected:
    Polling() {
        QObject::connect(&poller, &Poller::polled, [this] { ++polls; });
    }

    void takeTwoTurnsAndStop() {
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        poller.stop();
        QCoreApplication::processEvents();
    }

    ActionThread worker;
    Poller poller;
    int polls = 0;
};

TEST_F(Polling, WorksInTheMainThread) {
    poller.start(0);
    takeTwoTurnsAndStop();
    EXPECT_EQ(polls, 2);
}

TEST_F(Polling, WaitsForItsInterval) {
    poller.start(3'600'000);
    takeTwoTurnsAndStop();
    EXPECT_EQ(polls, 0);
}

TEST_F(Polling, CanBeStartedAfterAMove) {
    poller.moveToThread(&worker);
    worker.action = [this] {
        poller.start(0);
        takeTwoTurnsAndStop();
    };
    worker.startAndWait();
    ASSERT_EQ(messages.warnings(), Log{});
    EXPECT_EQ(polls, 2);
}

TEST_F(Polling, CarriesOnThroughAMove) {
    poller.start(0);
    poller.moveToThread(&worker);
    worker.action = [this] {
        QCoreApplication::sendPostedEvents(); // Qt restarts a moved timer with a queued call.
        takeTwoTurnsAndStop();
    };
    worker.startAndWait();
    EXPECT_EQ(polls, 2);
}

} // namespace silent_timer_test
