#include "settings.h"

#include <gtest/gtest.h>

#include <string>

class Fan : public QObject {
    Q_OBJECT
    Q_PROPERTY(int speed MEMBER speed)
    Q_PROPERTY(int blades MEMBER blades CONSTANT)
    Q_PROPERTY(bool running MEMBER running STORED false)

public:
    int speed = 1;
    int blades = 3;
    bool running = false;
};

class TowerFan : public Fan {
    Q_OBJECT
    Q_PROPERTY(Mode mode MEMBER mode)
    Q_PROPERTY(Extras extras MEMBER extras)

public:
    enum Mode { Steady, Breeze = 4 };
    Q_ENUM(Mode)
    enum Extra { Light = 1, Swing = 2, Beep = 4 };
    Q_DECLARE_FLAGS(Extras, Extra)
    Q_FLAG(Extras)

    Mode mode = Steady;
    Extras extras = Light;
};

class Lamp : public QObject {
    Q_OBJECT
    Q_PROPERTY(bool lit MEMBER lit)
    Q_PROPERTY(int watts READ watts)
    Q_PROPERTY(double level MEMBER level)

public:
    int watts() const { return lit ? 40 : 0; }

    bool lit = false;
    double level = 1;
};

namespace {

std::string joined(const QStringList &lines) {
    return lines.join("; ").toStdString();
}

TEST(Settings, ListWhatIsWritableAndStoredBasesFirst) {
    Fan fan;
    fan.setObjectName("desk");
    EXPECT_EQ(joined(saveSettings(fan)), "objectName=desk; speed=1");
}

TEST(Settings, SpellEnumsAndFlagsWithTheirKeys) {
    TowerFan fan;
    fan.mode = TowerFan::Breeze;
    fan.extras |= TowerFan::Beep;
    EXPECT_EQ(joined(saveSettings(fan)), "objectName=; speed=1; mode=Breeze; extras=Light|Beep");
}

TEST(Settings, AreConvertedWhenLoaded) {
    TowerFan fan;
    EXPECT_EQ(joined(loadSettings(fan, {"speed=3", "mode=Breeze", "extras=Swing|Beep"})), "");
    EXPECT_EQ(fan.speed, 3);
    EXPECT_EQ(fan.mode, TowerFan::Breeze);
    EXPECT_EQ(static_cast<int>(fan.extras), 6);
}

TEST(Settings, MayHaveAnEqualsSignInTheValue) {
    Fan fan;
    EXPECT_EQ(joined(loadSettings(fan, {"objectName=a=b", "speed=2"})), "");
    EXPECT_EQ(fan.objectName().toStdString(), "a=b");
}

TEST(Settings, BadLinesAreReturnedAndDoNotStopTheRest) {
    Fan fan;
    const QStringList lines = {"objectName", "colour=red", "blades=5", "speed=fast", "speed=2"};
    EXPECT_EQ(joined(loadSettings(fan, lines)), "objectName; colour=red; blades=5; speed=fast");
    EXPECT_EQ(fan.speed, 2);
}

TEST(Settings, ComeBackAsTheyWereSaved) {
    Lamp lamp;
    lamp.setObjectName(" hall ");
    lamp.lit = true;
    lamp.level = 0.25;
    const QStringList lines = saveSettings(lamp);
    EXPECT_EQ(joined(lines), "objectName= hall ; lit=true; level=0.25");

    Lamp other;
    EXPECT_EQ(joined(loadSettings(other, lines)), "");
    EXPECT_EQ(other.objectName().toStdString(), " hall ");
    EXPECT_TRUE(other.lit);
    EXPECT_EQ(other.level, 0.25);
}

TEST(Settings, MayHaveAnEmptyValue) {
    Fan fan;
    fan.setObjectName("desk");
    EXPECT_EQ(joined(loadSettings(fan, QStringList{"objectName="})), "");
    EXPECT_EQ(fan.objectName().toStdString(), "");
}

TEST(Settings, AreAppliedInTurnSoThatTheLastOneHolds) {
    Fan fan;
    EXPECT_EQ(joined(loadSettings(fan, {"speed=2", "speed=4", "speed=3"})), "");
    EXPECT_EQ(fan.speed, 3);
}

TEST(Settings, MayNameAPropertyThatIsNotStored) {
    Fan fan;
    EXPECT_EQ(joined(loadSettings(fan, QStringList{"running=true"})), "");
    EXPECT_TRUE(fan.running);
}

TEST(Settings, AnEmptyLineAnEmptyNameAndAnUnknownKeyAreBadToo) {
    TowerFan fan;
    EXPECT_EQ(joined(loadSettings(fan, {"=3", "", "mode=Gale"})), "=3; ; mode=Gale");
    EXPECT_EQ(fan.mode, TowerFan::Steady);
}

} // namespace

#include "test.moc"
