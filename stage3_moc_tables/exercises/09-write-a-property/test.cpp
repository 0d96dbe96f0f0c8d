#include <QMetaObject>
#include <QVariant>

#include <gtest/gtest.h>

#include <utility>

class Oven : public QObject {
    Q_OBJECT
    Q_PROPERTY(int degrees MEMBER degrees WRITE setDegrees RESET resetDegrees)
    Q_PROPERTY(int minutes MEMBER minutes)
    Q_PROPERTY(int racks MEMBER racks CONSTANT)
    Q_PROPERTY(Mode mode MEMBER mode)
    Q_PROPERTY(QVariant note MEMBER note)
    Q_PROPERTY(int fan MEMBER fan WRITE takeFan)

public:
    enum Mode { Bake, Grill };
    Q_ENUM(Mode)

    void setDegrees(int value) {
        degrees = value;
        ++writes;
    }
    void resetDegrees() { degrees = 180; }
    void takeFan(int &speed) { fan = std::exchange(speed, 0); }

    int degrees = 20;
    int writes = 0;
    int minutes = 30;
    int racks = 2;
    int fan = 0;
    Mode mode = Bake;
    QVariant note;
};

TEST(Write, CallsTheSetter) {
    Oven oven;
    EXPECT_TRUE(oven.setProperty("degrees", 200));
    EXPECT_EQ(oven.degrees, 200);
    EXPECT_EQ(oven.writes, 1);
}

TEST(Write, ConvertsACopyOfTheValue) {
    Oven oven;
    const QVariant text = "220";
    EXPECT_TRUE(oven.setProperty("degrees", text));
    EXPECT_EQ(oven.degrees, 220);
    EXPECT_EQ(text.userType(), QMetaType::QString);
}

TEST(Write, GivesTheSetterACopyEvenIfTheTypesMatch) {
    Oven oven;
    const QVariant speed = 3;
    EXPECT_TRUE(oven.setProperty("fan", speed));
    EXPECT_EQ(oven.fan, 3);
    EXPECT_EQ(speed.toInt(), 3) << "the setter changed the caller's variant";
}

TEST(Write, RefusesAValueThatDoesNotConvert) {
    Oven oven;
    EXPECT_FALSE(oven.setProperty("degrees", "hot"));
    EXPECT_EQ(oven.writes, 0);
}

TEST(Write, RefusesAConstantAnUnknownNameAndANullObject) {
    Oven oven;
    const QMetaObject &meta = Oven::staticMetaObject;
    EXPECT_FALSE(oven.setProperty("racks", 3));
    EXPECT_FALSE(oven.setProperty("colour", 3));
    EXPECT_FALSE(meta.property(meta.indexOfProperty("degrees")).write(nullptr, 3));
}

TEST(Write, TakesAnEnumByItsKey) {
    Oven oven;
    EXPECT_TRUE(oven.setProperty("mode", "Grill"));
    EXPECT_FALSE(oven.setProperty("mode", "Boil"));
    EXPECT_EQ(oven.mode, Oven::Grill);
}

TEST(Write, GivesAVariantPropertyTheWholeVariant) {
    Oven oven;
    EXPECT_TRUE(oven.setProperty("note", 2.5));
    EXPECT_EQ(oven.note.userType(), QMetaType::Double);
    EXPECT_EQ(oven.note.toDouble(), 2.5);
}

TEST(Write, AnInvalidValueResetsOrElseStoresADefault) {
    Oven oven;
    EXPECT_TRUE(oven.setProperty("degrees", QVariant()));
    EXPECT_EQ(oven.degrees, 180);
    EXPECT_TRUE(oven.setProperty("minutes", QVariant()));
    EXPECT_EQ(oven.minutes, 0);
}

#include "test.moc"
