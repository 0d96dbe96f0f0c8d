#include "heater.h"
#include "remote.h"
#include "support/messages.h"

#include <gtest/gtest.h>

class Boiler : public QObject {
    Q_OBJECT

public:
    int calls = 0;

public slots:
    void switchOff() { ++calls; }
    void raiseBy(double) { ++calls; }
    void setMode(Heater::Mode) { ++calls; }
};

// A call by name finds these slots. A call through a Heater * does not.
class FanHeater : public Heater {
    Q_OBJECT

public:
    int calls = 0;

public slots:
    void switchOff() { ++calls; }
    void raiseBy(double) { ++calls; }
    void setMode(Heater::Mode) { ++calls; }
};

namespace {

testing::AssertionResult works(bool (*button)(QObject *), QObject *device) {
    const MessageCapture messages;
    const bool understood = button(device);
    if (!messages.warnings().empty())
        return testing::AssertionFailure() << messages.warnings().front();
    return testing::AssertionResult(understood);
}

TEST(Remote, SwitchesTheHeaterOff) {
    Heater heater;
    heater.isOn = true;
    ASSERT_TRUE(works(pressOff, &heater));
    EXPECT_FALSE(heater.isOn);
}

TEST(Remote, RaisesTheTarget) {
    Heater heater;
    ASSERT_TRUE(works(pressWarmer, &heater));
    EXPECT_EQ(heater.target, 20.5);
    ASSERT_TRUE(works(pressWarmer, &heater));
    EXPECT_EQ(heater.target, 21);
}

TEST(Remote, SetsTheMode) {
    Heater heater;
    heater.mode = Heater::Comfort;
    ASSERT_TRUE(works(pressEco, &heater));
    EXPECT_EQ(heater.mode, Heater::Eco);
}

TEST(Remote, DrivesAnyDeviceWithThoseMethods) {
    Boiler boiler;
    for (const auto button : {pressOff, pressWarmer, pressEco})
        ASSERT_TRUE(works(button, &boiler));
    EXPECT_EQ(boiler.calls, 3);
}

TEST(Remote, CallsEvenAHeaterByName) {
    FanHeater heater;
    for (const auto button : {pressOff, pressWarmer, pressEco})
        ASSERT_TRUE(works(button, &heater));
    EXPECT_EQ(heater.calls, 3);
}

} // namespace

#include "test.moc"
