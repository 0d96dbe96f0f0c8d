#include "panel.h"
#include "support/messages.h"

#include <gtest/gtest.h>

namespace {

TEST(SilentPanel, EveryConnectSucceeds) {
    const MessageCapture messages;
    const Thermostat thermostat;
    const Panel panel(&thermostat);
    std::string warnings;
    for (const std::string &warning : messages.warnings())
        warnings += warning + '\n';
    EXPECT_TRUE(warnings.empty()) << warnings;
}

TEST(SilentPanel, ShowsAllThreeSignals) {
    Thermostat thermostat;
    const Panel panel(&thermostat);
    emit thermostat.measured(21);
    EXPECT_EQ(panel.degrees(), 21);
    emit thermostat.moved("kitchen");
    EXPECT_EQ(panel.room().toStdString(), "kitchen");
    EXPECT_FALSE(panel.isAlarmed());
    emit thermostat.overheated(90);
    EXPECT_TRUE(panel.isAlarmed());
}

} // namespace
