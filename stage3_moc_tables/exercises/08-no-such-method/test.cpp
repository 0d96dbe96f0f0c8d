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
    ASSERT_TRUE(works(pressOff, &heater));
    EXPECT_FALSE(heater.isOn);
}

TEST(Remote, RaisesTheTarget) {
    Heater heater;
    ASSERT_TRUE(works(pressWarmer, &heater));
    EXPECT_EQ(heater.target, 20.5);
}

TEST(Remote, SetsTheMode) {
    Heater heater;
    ASSERT_TRUE(works(pressEco, &heater));
    EXPECT_EQ(heater.mode, Heater::Eco);
}

TEST(Remote, DrivesAnyDeviceWithThoseMethods) {
    Boiler boiler;
    for (const auto button : {pressOff, pressWarmer, pressEco})
        ASSERT_TRUE(works(button, &boiler));
    EXPECT_EQ(boiler.calls, 3);
}

} // namespace

#include "test.moc"
