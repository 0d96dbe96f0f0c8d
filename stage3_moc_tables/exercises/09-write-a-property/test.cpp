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

// It is not registered, so nothing converts to it.
struct Clock {};

// Every property can be reset, so that more than one of the brief's cases applies to it.
class Hob : public QObject {
    Q_OBJECT
    Q_PROPERTY(int rings READ rings RESET countReset)
    Q_PROPERTY(Fuel fuel MEMBER fuel RESET countReset)
    Q_PROPERTY(Fuel builtFor READ builtFor RESET countReset)
    Q_PROPERTY(QVariant label MEMBER label WRITE takeLabel RESET countReset)
    Q_PROPERTY(QVariant maker READ maker RESET countReset)
    Q_PROPERTY(Clock clock READ clock WRITE setClock RESET countReset)

public:
    enum Fuel { Gas, Induction };
    Q_ENUM(Fuel)

    int rings() const { return 4; }
    Fuel builtFor() const { return Gas; }
    QVariant maker() const { return {}; }
    Clock clock() const { return {}; }
    void setClock(Clock) {}
    void takeLabel(QVariant &given) { label = std::exchange(given, QVariant()); }
    void countReset() { ++resets; }

    Fuel fuel = Induction;
    QVariant label = "new";
    int resets = 0;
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
    EXPECT_EQ(oven.writes, 0) << "a reset takes the place of the write";
    EXPECT_TRUE(oven.setProperty("minutes", QVariant()));
    EXPECT_EQ(oven.minutes, 0);
}

TEST(Write, GivesAVariantPropertysSetterACopyToo) {
    Hob hob;
    const QVariant label = 7;
    EXPECT_TRUE(hob.setProperty("label", label));
    EXPECT_EQ(hob.label.toInt(), 7);
    EXPECT_EQ(label.toInt(), 7) << "the setter changed the caller's variant";
}

TEST(Write, RefusesAReadOnlyPropertyBeforeAnyOtherCase) {
    Hob hob;
    EXPECT_FALSE(hob.setProperty("builtFor", "Induction"));
    EXPECT_FALSE(hob.setProperty("maker", 3));
    EXPECT_FALSE(hob.setProperty("rings", QVariant()));
    EXPECT_EQ(hob.resets, 0);
}

TEST(Write, LeavesAnInvalidValueForAnEnumToWriteEnum) {
    Hob hob;
    EXPECT_FALSE(hob.setProperty("fuel", QVariant()));
    EXPECT_EQ(hob.resets, 0) << "case 2 comes before case 4";
}

TEST(Write, GivesAVariantPropertyEvenAnInvalidValue) {
    Hob hob;
    EXPECT_TRUE(hob.setProperty("label", QVariant()));
    EXPECT_EQ(hob.resets, 0) << "case 3 comes before case 4";
    EXPECT_FALSE(hob.label.isValid());
}

TEST(Write, ResetsWithoutConverting) {
    Hob hob;
    EXPECT_TRUE(hob.setProperty("clock", QVariant())) << "case 4 comes before case 5";
    EXPECT_EQ(hob.resets, 1);
}

#include "test.moc"
