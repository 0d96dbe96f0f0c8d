// A filter that deletes the receiver, and does not say so.
#include "stage6/application.h"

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

} // namespace event_filters_test
