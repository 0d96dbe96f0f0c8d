// Filters that delete the receiver without saying so, change the list, or have moved away.
#include "stage6/application.h"

#include <array>

namespace event_filters_test {
using namespace application;

struct ActingFilter : QObject {
    bool eventFilter(QObject *, QEvent *) override {
        action();
        return false;
    }
    Action action;
};

using WatchedReceiver = ApplicationTest;

TEST_F(WatchedReceiver, AnEventStopsWhenAFilterDeletesItsReceiver) {
    auto *receiver = new QObject;
    ActingFilter second;
    ActingFilter first;
    second.action = [&] { log.push_back("the second filter was asked"); };
    first.action = [&] { delete std::exchange(receiver, nullptr); };
    qApp->installEventFilter(&second);
    qApp->installEventFilter(&first);
    EXPECT_TRUE(send(receiver));
    EXPECT_EQ(log, Log{});
    delete receiver;
}

TEST_F(WatchedReceiver, TheLastFilterMayDeleteTheReceiverAndTheListWithIt) {
    auto *receiver = new QObject;
    ActingFilter only;
    only.action = [&] { delete std::exchange(receiver, nullptr); };
    receiver->installEventFilter(&only);
    EXPECT_TRUE(send(receiver));
    delete receiver;
}

TEST_F(WatchedReceiver, EveryFilterSeesAnEventForADyingObject) {
    ActingFilter second;
    ActingFilter first;
    second.action = [&] { log.push_back("second"); };
    first.action = [&] { log.push_back("first"); };
    {
        QObject receiver;
        receiver.installEventFilter(&second);
        receiver.installEventFilter(&first);
        QObject::connect(&receiver, &QObject::destroyed, [](QObject *dying) { send(dying); });
    }
    EXPECT_EQ(log, (Log{"first", "second"}));
}

class FilterList : public ApplicationTest {
protected:
    FilterList() {
        second.action = [this] { log.push_back("second"); };
        receiver.installEventFilter(&second);
        receiver.installEventFilter(&first);
    }

    QThread elsewhere;
    QObject receiver;
    ActingFilter first;
    ActingFilter second;
};

TEST_F(FilterList, AfterAnInstallTheWalkCarriesOnFromTheNextPositionToTheNewEnd) {
    std::array<QObject, 40> newcomers; // So many that the list has to move in memory.
    first.action = [&] {
        log.push_back("first");
        if (log.size() > 1)
            return;
        for (QObject &newcomer : newcomers)
            receiver.installEventFilter(&newcomer);
    };
    send(&receiver);
    EXPECT_EQ(log, (Log{"first", "first", "second"}));
}

TEST_F(FilterList, AFilterInAnotherThreadDoesNotHideThoseAfterIt) {
    first.action = [&] { log.push_back("first"); };
    first.moveToThread(&elsewhere);
    send(&receiver);
    EXPECT_TRUE(warnedOnce("QCoreApplication: Object event filter cannot be in a different"));
    EXPECT_EQ(log, Log{"second"});
}

} // namespace event_filters_test
