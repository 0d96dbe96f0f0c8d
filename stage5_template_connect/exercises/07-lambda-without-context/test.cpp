#include "alarm.h"

#include <gtest/gtest.h>

#include <memory>

namespace {

TEST(GhostAlarm, FallsSilentWhenDestroyed) {
    std::string log;
    Thermometer thermometer;
    {
        const Alarm alarm(&thermometer, 30, &log);
        emit thermometer.measured(25);
        emit thermometer.measured(35);
    }
    emit thermometer.measured(40);
    EXPECT_EQ(log, "35>30;");
}

TEST(GhostAlarm, NotesEveryReadingAboveItsLimitWhileItLives) {
    std::string log;
    Thermometer thermometer;
    const Alarm alarm(&thermometer, 30, &log);
    for (const int degrees : {31, 30, 32})
        emit thermometer.measured(degrees);
    EXPECT_EQ(log, "31>30;32>30;");
}

TEST(GhostAlarm, LeavesTheOtherAlarmsConnected) {
    std::string log;
    Thermometer thermometer;
    const Alarm lasting(&thermometer, 50, &log);
    auto passing = std::make_unique<Alarm>(&thermometer, 30, &log);
    const Alarm later(&thermometer, 40, &log);
    passing.reset();
    emit thermometer.measured(60);
    EXPECT_EQ(log, "60>50;60>40;");
}

TEST(GhostAlarm, MayOutliveItsThermometer) {
    std::string log;
    auto thermometer = std::make_unique<Thermometer>();
    auto alarm = std::make_unique<Alarm>(thermometer.get(), 30, &log);
    emit thermometer->measured(35);
    thermometer.reset();
    alarm.reset();
    EXPECT_EQ(log, "35>30;");
}

} // namespace
