// An emit can reach a connection that has just been removed.
#include "stage6/application.h"

namespace now_or_later_test {
using namespace application;

using RemovedConnection = ApplicationTest;

TEST_F(RemovedConnection, IsPassedOverByTheEmitThatStandsBeforeIt) {
    QObject sender;
    QObject::connect(&sender, &QObject::objectNameChanged, [&] {
        log.push_back("first");
        sender.disconnect();
    });
    QObject::connect(&sender, &QObject::objectNameChanged, [&] { log.push_back("second"); });
    sender.setObjectName("renamed");
    EXPECT_EQ(log, Log{"first"});
}

} // namespace now_or_later_test
