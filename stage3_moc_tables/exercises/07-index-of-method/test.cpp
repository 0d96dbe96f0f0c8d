#include "meta/qmetaobject_p.h"

#include <gtest/gtest.h>

// Rows: tuned 0, tune(int) 1, tune(QString) 2, tune(int,int) 3, reset 4.
class Radio : public QObject {
    Q_OBJECT

signals:
    void tuned(int channel);

public slots:
    void tune(int) {}
    void tune(const QString &) {}
    void tune(int, int) {}
    void reset() {}
};

// Rows: rang 0, snooze 1, reset 2.
class ClockRadio : public Radio {
    Q_OBJECT

signals:
    void rang();

public slots:
    void snooze(double) {}
    void reset() {}
};

// It has no rows of its own.
class TravelClock : public ClockRadio {
    Q_OBJECT
};

// Rows: rose 0, fell 1, mix 2, level 3, level 4.
class Mixer : public QObject {
    Q_OBJECT

public:
    Q_SIGNAL void rose();
    Q_SIGNAL void fell();
    Q_SLOT void mix(int, bool, double) {}
    Q_INVOKABLE void level() {}
    Q_INVOKABLE void level() const {}
};

namespace {

const QMetaObject &mixer = Mixer::staticMetaObject;
const QMetaObject &radio = Radio::staticMetaObject;
const QMetaObject &clockRadio = ClockRadio::staticMetaObject;

TEST(Lookup, FindsAMethodOfTheClassItself) {
    EXPECT_EQ(clockRadio.indexOfMethod("rang()"), clockRadio.methodOffset());
    EXPECT_EQ(clockRadio.indexOfMethod("snooze(double)"), clockRadio.methodOffset() + 1);
}

TEST(Lookup, TellsOverloadsApart) {
    EXPECT_EQ(radio.indexOfMethod("tune(int)"), radio.methodOffset() + 1);
    EXPECT_EQ(radio.indexOfMethod("tune(QString)"), radio.methodOffset() + 2);
    EXPECT_EQ(radio.indexOfMethod("tune(int,int)"), radio.methodOffset() + 3);
}

TEST(Lookup, GivesAnInheritedMethodTheIndexThatItHasInTheBase) {
    EXPECT_EQ(clockRadio.indexOfMethod("tune(int)"), radio.methodOffset() + 1);
}

TEST(Lookup, SearchesEveryBaseEvenPastAClassWithoutRows) {
    const QMetaObject &travelClock = TravelClock::staticMetaObject;
    EXPECT_EQ(travelClock.indexOfMethod("rang()"), clockRadio.methodOffset());
    EXPECT_EQ(travelClock.indexOfMethod("tuned(int)"), radio.methodOffset());
}

TEST(Lookup, GoesFromTheLastRowToTheFirst) {
    EXPECT_EQ(mixer.indexOfMethod("level()"), mixer.methodOffset() + 4)
        << "rows 3 and 4 both have this signature";
}

TEST(Lookup, PrefersTheSubclass) {
    EXPECT_EQ(clockRadio.indexOfMethod("reset()"), clockRadio.methodOffset() + 2);
}

TEST(Lookup, GivesMinusOneUnlessEverythingMatches) {
    for (const char *signature :
         {"tune()", "tune(bool)", "tune(int,bool)", "reset(int)", "tun(int)", "tunes(int)", "tune"})
        EXPECT_EQ(clockRadio.indexOfMethod(signature), -1) << signature;
}

TEST(Lookup, ComparesEveryParameter) {
    EXPECT_EQ(mixer.indexOfMethod("mix(int,bool,double)"), mixer.methodOffset() + 2);
    for (const char *signature : {"mix(char,bool,double)", "mix(int,char,double)",
                                  "mix(int,bool,char)", "mix(int,bool)", "level(int)"})
        EXPECT_EQ(mixer.indexOfMethod(signature), -1) << signature;
}

TEST(Lookup, AcceptsAnotherNameOfTheSameType) {
    EXPECT_EQ(clockRadio.indexOfMethod("snooze(qreal)"), clockRadio.methodOffset() + 1);
}

TEST(Lookup, KeepsSignalsAndSlotsApart) {
    EXPECT_EQ(clockRadio.indexOfSignal("tuned(int)"), radio.methodOffset());
    EXPECT_EQ(clockRadio.indexOfSlot("tuned(int)"), -1);
    EXPECT_EQ(clockRadio.indexOfSlot("tune(int)"), radio.methodOffset() + 1);
    EXPECT_EQ(clockRadio.indexOfSignal("tune(int)"), -1);
}

TEST(Lookup, TheSignalsEndWhereTheOtherRowsBegin) {
    EXPECT_EQ(mixer.indexOfSignal("fell()"), mixer.methodOffset() + 1);
    EXPECT_EQ(mixer.indexOfSlot("fell()"), -1);
    EXPECT_EQ(mixer.indexOfSignal("mix(int,bool,double)"), -1);
    EXPECT_EQ(mixer.indexOfSlot("mix(int,bool,double)"), mixer.methodOffset() + 2);
}

TEST(Lookup, AllButSignalsCoversInvokableMethodsToo) {
    EXPECT_EQ(mixer.indexOfSlot("level()"), mixer.methodOffset() + 4);
}

TEST(Lookup, GivesTheClassThatHasTheRowAndTheRelativeIndex) {
    const QMetaObject *meta = &TravelClock::staticMetaObject;
    EXPECT_EQ(QMetaObjectPrivate::indexOfMethodRelative(&meta, "reset", {}), 2);
    EXPECT_EQ(meta, &clockRadio);
}

TEST(Lookup, LeavesTheMetaObjectAloneWhenItFails) {
    const QMetaObject *meta = &clockRadio;
    EXPECT_EQ(QMetaObjectPrivate::indexOfMethodRelative(&meta, "missing", {}), -1);
    EXPECT_EQ(meta, &clockRadio);
}

} // namespace

#include "test.moc"
