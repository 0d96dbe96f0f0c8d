// Making a connection: the macros, the lookup, the checks, and the warning for each refusal.
#include "fixtures.h"

#include <QVariant>

namespace connect_test {

class Overrider : public Receiver {
public:
    void overridable() override { record("override"); }
};

class Shadower : public Receiver {
    Q_OBJECT

public slots:
    void hit() { record("shadow"); }
};

class Forgetful : public Receiver {
public:
    void unlisted() { record("unlisted"); }
};

// clang-format off
#define TEN_SIGNALS(group)                                                                          \
    void group##a(); void group##b(); void group##c(); void group##d(); void group##e();                \
    void group##f(); void group##g(); void group##h(); void group##i(); void group##j();
// clang-format on

/// Has more signals than a 64-bit map has bits.
class Talkative : public QObject {
    Q_OBJECT

public:
    using QObject::isSignalConnected;
    using QObject::receivers;

signals:
    // clang-format off
    TEN_SIGNALS(signalA) TEN_SIGNALS(signalB) TEN_SIGNALS(signalC) TEN_SIGNALS(signalD)
    TEN_SIGNALS(signalE) TEN_SIGNALS(signalF) TEN_SIGNALS(signalG) TEN_SIGNALS(signalH)
    // clang-format on
};

class Settings : public QObject {
    Q_OBJECT
    Q_PROPERTY(int level MEMBER level NOTIFY levelChanged)
    Q_PROPERTY(QString title MEMBER title NOTIFY changed)

public:
    int level = 0;
    QString title;

signals:
    void levelChanged(int level);
    void changed();
};

class DerivedSettings : public Settings {
    Q_OBJECT
    Q_PROPERTY(int depth MEMBER depth NOTIFY changed)

public:
    int depth = 0;
};

using Connect = ConnectionTest;
using ConnectRefusal = ConnectionTest;
using ConnectByMetaMethod = ConnectionTest;
using UniqueConnection = ConnectionTest;
using ManySignals = ConnectionTest;
using NotifySignal = ConnectionTest;

TEST(ConnectMacros, PrefixTheSignatureWithTheirCode) {
    EXPECT_STREQ(METHOD(run(int)), "0run(int)");
    EXPECT_STREQ(SLOT(run(int)), "1run(int)");
    EXPECT_STREQ(SIGNAL(run(int, bool)), "2run(int, bool)");
}

TEST(ConnectMacros, FlaggingALocationReturnsTheSameString) {
    const char *signature = "2fired()\0file.cpp:1";
    EXPECT_EQ(qFlagLocation(signature), signature);
}

TEST(ConnectionTypes, HaveTheValuesOfQt5) {
    EXPECT_EQ(int(Qt::AutoConnection), 0);
    EXPECT_EQ(int(Qt::DirectConnection), 1);
    EXPECT_EQ(int(Qt::UniqueConnection), 0x80);
}

TEST_F(Connect, TheSlotRunsOncePerEmit) {
    EXPECT_TRUE(onFired(a));
    EXPECT_EQ(takeJournal(), "");
    EXPECT_EQ(fire(), "a");
    EXPECT_EQ(fire(), "a");
}

TEST_F(Connect, OtherSignalsAndOtherSendersDoNotReachTheSlot) {
    onFired(a);
    Sender other;
    emit other.fired();
    emit s.number(1);
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(Connect, PlainStringsWithTheRightCodesWorkLikeTheMacros) {
    EXPECT_TRUE(QObject::connect(&s, "2fired()", &a, "1hit()", Qt::DirectConnection));
    EXPECT_EQ(fire(), "a");
}

TEST_F(Connect, TheStringsNeedNotOutliveTheCall) {
    QObject::connect(&s, std::string("2fired()").c_str(), &a, std::string("1hit()").c_str());
    EXPECT_EQ(fire(), "a");
}

TEST_F(Connect, TheMemberFormConnectsToThisObject) {
    EXPECT_TRUE(a.connect(&s, SIGNAL(fired()), SLOT(hit())));
    EXPECT_EQ(fire(), "a");
}

TEST_F(Connect, AnObjectMayBeConnectedToItself) {
    EXPECT_TRUE(onFired(s, SLOT(notASignal())));
    EXPECT_EQ(fire(), "notASignal");
}

TEST_F(Connect, ArgumentsArriveInOrder) {
    QObject::connect(&s, SIGNAL(pair(int,QString)), &a, SLOT(takeBoth(int,QString)));
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "a.takeBoth(7,seven)");
}

TEST_F(Connect, ASlotMayIgnoreTrailingArguments) {
    QObject::connect(&s, SIGNAL(pair(int,QString)), &a, SLOT(take(int)));
    QObject::connect(&s, SIGNAL(pair(int,QString)), &b, SLOT(hit()));
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "a.take(7) b");
}

TEST_F(Connect, TheSignatureChoosesAmongOverloads) {
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(take(int)));
    QObject::connect(&s, SIGNAL(number(QString)), &b, SLOT(take(QString)));
    emit s.number(QString("one"));
    emit s.number(1);
    EXPECT_EQ(takeJournal(), "b.take(one) a.take(1)");
}

TEST_F(Connect, SignaturesAreNormalisedWhenTheFirstLookupFails) {
    QObject::connect(&s, SIGNAL(pair( int , const QString & )), &a, SLOT(takeBoth(int,QString)));
    QObject::connect(&s, SIGNAL(pair(int,QString)), &b, SLOT(takeBoth (const int, QString const&)));
    emit s.pair(1, "x");
    EXPECT_EQ(takeJournal(), "a.takeBoth(1,x) b.takeBoth(1,x)");
}

TEST_F(Connect, AReferenceArgumentIsSharedByTheEmitterAndEverySlot) {
    QObject::connect(&s, SIGNAL(edit(int&)), &a, SLOT(increment(int&)));
    QObject::connect(&s, SIGNAL(edit(int&)), &b, SLOT(increment(int&)));
    int value = 0;
    emit s.edit(value);
    EXPECT_EQ(value, 2);
}

TEST_F(Connect, EveryCloneOfASignalSharesTheOriginalsList) {
    QObject::connect(&s, SIGNAL(optional()), &a, SLOT(hit()));
    QObject::connect(&s, SIGNAL(optional(int,int)), &b, SLOT(takeOptional(int,int)));
    QObject::connect(&s, SIGNAL(optional(int)), &c, SLOT(take(int)));
    emit s.optional();
    EXPECT_EQ(takeJournal(), "a b.takeOptional(1,2) c.take(1)");
    emit s.optional(5, 6);
    EXPECT_EQ(takeJournal(), "a b.takeOptional(5,6) c.take(5)");
}

TEST_F(Connect, ACloneOfASlotSuppliesItsDefaultArguments) {
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(takeOptional()));
    QObject::connect(&s, SIGNAL(number(int)), &b, SLOT(takeOptional(int)));
    emit s.number(3);
    EXPECT_EQ(takeJournal(), "a.takeOptional(10,20) b.takeOptional(3,20)");
}

TEST_F(Connect, InheritedAndOwnSignalsKeepSeparateLists) {
    DerivedSender derived;
    QObject::connect(&derived, SIGNAL(fired()), &a, SLOT(hit()));
    QObject::connect(&derived, SIGNAL(extra()), &b, SLOT(hit()));
    emit derived.extra();
    emit derived.fired();
    EXPECT_EQ(takeJournal(), "b a");
}

TEST_F(Connect, APrivateSlotCanBeConnectedFromOutside) {
    onFired(a, SLOT(secret()));
    EXPECT_EQ(fire(), "a.secret()");
}

TEST_F(Connect, APrivateSignalIsConnectedWithoutItsTag) {
    QObject::connect(&s, SIGNAL(reserved(int)), &a, SLOT(take(int)));
    s.emitPrivately(4);
    EXPECT_EQ(takeJournal(), "a.take(4)");
}

TEST_F(Connect, TheSlotMacroFindsAnInvokableMethod) {
    onFired(a, SLOT(invokable()));
    EXPECT_EQ(fire(), "a.invokable()");
}

TEST_F(Connect, AVirtualSlotRunsItsOverride) {
    Overrider overrider;
    onFired(overrider, SLOT(overridable()));
    EXPECT_EQ(fire(), "override");
}

TEST_F(Connect, TheLookupStartsAtTheReceiversMostDerivedClass) {
    Shadower shadower;
    onFired(shadower);
    EXPECT_EQ(fire(), "shadow");
}

TEST_F(Connect, ASignalMayBeForwardedToAnotherSignal) {
    Sender relay;
    QObject::connect(&s, SIGNAL(pair(int,QString)), &relay, SIGNAL(number(int)));
    QObject::connect(&relay, SIGNAL(number(int)), &a, SLOT(take(int)));
    emit s.pair(8, "eight");
    EXPECT_EQ(takeJournal(), "a.take(8)");
}

TEST_F(Connect, ForwardingToACloneSuppliesItsDefaultArguments) {
    QObject::connect(&s, SIGNAL(number(int)), &s, SIGNAL(optional(int)));
    QObject::connect(&s, SIGNAL(optional(int,int)), &a, SLOT(takeOptional(int,int)));
    emit s.number(9);
    EXPECT_EQ(takeJournal(), "a.takeOptional(9,2)");
}

TEST_F(Connect, InvokingASignalByNameEmitsIt) {
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(take(int)));
    EXPECT_TRUE(QMetaObject::invokeMethod(&s, "number", Q_ARG(int, 3)));
    EXPECT_EQ(takeJournal(), "a.take(3)");
}

TEST_F(ConnectRefusal, EachNullArgumentIsNamed) {
    EXPECT_FALSE(QObject::connect(nullptr, SIGNAL(fired()), &a, SLOT(hit())));
    EXPECT_FALSE(QObject::connect(&s, nullptr, &a, SLOT(hit())));
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(fired()), nullptr, SLOT(hit())));
    EXPECT_FALSE(onFired(a, nullptr));
    EXPECT_EQ(takeWarnings(),
              "QObject::connect: Cannot connect (nullptr)::fired() to Receiver::hit()\n"
              "QObject::connect: Cannot connect Sender::(nullptr) to Receiver::hit()\n"
              "QObject::connect: Cannot connect Sender::fired() to (nullptr)::hit()\n"
              "QObject::connect: Cannot connect Sender::fired() to Receiver::(nullptr)");
}

TEST_F(ConnectRefusal, ASignalNeedsTheSignalMacro) {
    EXPECT_FALSE(QObject::connect(&s, "pair(int,QString)", &a, SLOT(hit())));
    EXPECT_FALSE(QObject::connect(&s, SLOT(fired()), &a, SLOT(hit())));
    EXPECT_FALSE(QObject::connect(&s, "", &a, SLOT(hit())));
    EXPECT_EQ(takeWarnings(),
              "QObject::connect: Use the SIGNAL macro to bind Sender::pair(int,QString)\n"
              "QObject::connect: Attempt to bind non-signal Sender::fired()\n"
              "QObject::connect: Use the SIGNAL macro to bind Sender::");
}

TEST_F(ConnectRefusal, ASlotNeedsTheSlotOrSignalMacro) {
    EXPECT_FALSE(onFired(a, "hit()"));
    EXPECT_FALSE(onFired(a, METHOD(invokable())));
    EXPECT_EQ(takeWarnings(),
              "QObject::connect: Use the SLOT or SIGNAL macro to connect Receiver::hit()\n"
              "QObject::connect: Use the SLOT or SIGNAL macro to connect Receiver::0invokable()");
}

TEST_F(ConnectRefusal, AnUnknownSignalIsNamed) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(fierd()), &a, SLOT(hit())));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such signal Sender::fierd()");
}

TEST_F(ConnectRefusal, AnUnknownSlotIsNamedAsItWasWritten) {
    EXPECT_FALSE(onFired(a, SLOT(miss(const QString &))));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such slot Receiver::miss(const QString &)");
}

TEST_F(ConnectRefusal, AParameterNameSpoilsTheSignature) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(number(int value)), &a, SLOT(take(int))));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such signal Sender::number(int value)");
}

TEST_F(ConnectRefusal, MissingParenthesesHaveAWarningOfTheirOwn) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(fired), &a, SLOT(hit())));
    EXPECT_FALSE(onFired(a, SLOT(hit)));
    EXPECT_EQ(takeWarnings(), "QObject::connect: Parentheses expected, signal Sender::fired\n"
                              "QObject::connect: Parentheses expected, slot Receiver::hit");
}

TEST_F(ConnectRefusal, TheMacroMustMatchTheKindOfMethod) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(notASignal()), &a, SLOT(hit())));
    EXPECT_FALSE(onFired(a, SIGNAL(hit())));
    EXPECT_FALSE(onFired(s, SLOT(optional())));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such signal Sender::notASignal()\n"
                              "QObject::connect: No such signal Receiver::hit()\n"
                              "QObject::connect: No such slot Sender::optional()");
}

TEST_F(ConnectRefusal, TheSlotIsSoughtInTheReceiverAndNotInTheSender) {
    EXPECT_FALSE(onFired(a, SLOT(notASignal())));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such slot Receiver::notASignal()");
}

TEST_F(ConnectRefusal, AClassWithoutQObjectMacroIsReportedUnderItsBasesName) {
    Forgetful forgetful;
    EXPECT_FALSE(onFired(forgetful, SLOT(unlisted())));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such slot Receiver::unlisted()");
}

TEST_F(ConnectRefusal, ObjectNamesFollowTheWarning) {
    s.setObjectName("source");
    a.setObjectName("sink");
    onFired(a, SLOT(miss()));
    EXPECT_EQ(takeWarnings(), "QObject::connect: No such slot Receiver::miss()\n"
                              "QObject::connect:  (sender name:   'source')\n"
                              "QObject::connect:  (receiver name: 'sink')");
}

TEST_F(ConnectRefusal, ASlotCannotTakeMoreThanTheSignalGives) {
    EXPECT_FALSE(onFired(a, SLOT(take(int))));
    EXPECT_EQ(takeWarnings(), "QObject::connect: Incompatible sender/receiver arguments\n"
                              "        Sender::fired() --> Receiver::take(int)");
    EXPECT_EQ(fire(), "");
}

TEST_F(ConnectRefusal, ArgumentsAreNeverConverted) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(takeDouble(double))));
    EXPECT_EQ(takeWarnings(), "QObject::connect: Incompatible sender/receiver arguments\n"
                              "        Sender::number(int) --> Receiver::takeDouble(double)");
}

TEST_F(ConnectRefusal, ACloneOffersOnlyTheArgumentsItNames) {
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(optional()), &a, SLOT(take(int))));
    EXPECT_EQ(takeWarnings(), "QObject::connect: Incompatible sender/receiver arguments\n"
                              "        Sender::optional() --> Receiver::take(int)");
}

TEST_F(ConnectByMetaMethod, ReachesSlotsInvokablesAndSignals) {
    const QMetaMethod number = methodOf(s, "number(int)");
    EXPECT_TRUE(QObject::connect(&s, number, &a, methodOf(a, "take(int)")));
    EXPECT_TRUE(QObject::connect(&s, number, &b, methodOf(b, "invokable()")));
    EXPECT_TRUE(QObject::connect(&s, number, &s, methodOf(s, "fired()")));
    onFired(c);
    emit s.number(2);
    EXPECT_EQ(takeJournal(), "a.take(2) b.invokable() c");
}

TEST_F(ConnectByMetaMethod, ACloneStandsForItsOriginal) {
    QObject::connect(&s, methodOf(s, "optional()"), &a, methodOf(a, "hit()"));
    emit s.optional(3, 4);
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(ConnectByMetaMethod, RefusesASlotInTheSignalsPlace) {
    EXPECT_FALSE(QObject::connect(&s, methodOf(s, "notASignal()"), &a, methodOf(a, "hit()")));
    EXPECT_EQ(takeWarnings(),
              "QObject::connect: Cannot connect Sender::notASignal() to Receiver::hit()");
}

TEST_F(ConnectByMetaMethod, RefusesMethodsOfAnotherClass) {
    EXPECT_FALSE(QObject::connect(&b, methodOf(s, "fired()"), &a, methodOf(a, "hit()")));
    EXPECT_FALSE(QObject::connect(&s, methodOf(s, "fired()"), &s, methodOf(a, "hit()")));
    EXPECT_EQ(takeWarnings(),
              "QObject::connect: Can't find signal fired() on instance of class Receiver\n"
              "QObject::connect: Can't find method hit() on instance of class Sender");
}

TEST_F(ConnectByMetaMethod, RefusesInvalidMethods) {
    EXPECT_FALSE(QObject::connect(&s, QMetaMethod(), &a, methodOf(a, "hit()")));
    EXPECT_FALSE(QObject::connect(&s, methodOf(s, "fired()"), &a, QMetaMethod()));
    EXPECT_EQ(messages.warnings().size(), 2U);
    messages.clear();
}

TEST_F(ConnectByMetaMethod, ChecksTheArguments) {
    EXPECT_FALSE(QObject::connect(&s, methodOf(s, "fired()"), &a, methodOf(a, "take(int)")));
    EXPECT_EQ(takeWarnings(), "QObject::connect: Incompatible sender/receiver arguments\n"
                              "        Sender::fired() --> Receiver::take(int)");
}

TEST_F(UniqueConnection, IsNotTheDefault) {
    onFired(a);
    onFired(a);
    EXPECT_EQ(fire(), "a a");
}

TEST_F(UniqueConnection, SilentlyRefusesADuplicateHoweverItWasMade) {
    onFired(a);
    const auto directAndUnique = Qt::ConnectionType(Qt::DirectConnection | Qt::UniqueConnection);
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()), Qt::UniqueConnection));
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()), directAndUnique));
    EXPECT_FALSE(QObject::connect(&s, methodOf(s, "fired()"), &a, methodOf(a, "hit()"),
                                  Qt::UniqueConnection));
    EXPECT_EQ(fire(), "a");
}

TEST_F(UniqueConnection, AllowsAnotherReceiverSlotOrSignal) {
    onFired(a);
    EXPECT_TRUE(QObject::connect(&s, SIGNAL(fired()), &b, SLOT(hit()), Qt::UniqueConnection));
    EXPECT_TRUE(QObject::connect(&s, SIGNAL(fired()), &a, SLOT(secret()), Qt::UniqueConnection));
    EXPECT_TRUE(QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(hit()), Qt::UniqueConnection));
    EXPECT_EQ(fire(), "a b a.secret()");
}

TEST_F(UniqueConnection, TreatsClonesOfASignalAsOne) {
    QObject::connect(&s, SIGNAL(optional(int)), &a, SLOT(hit()));
    EXPECT_FALSE(QObject::connect(&s, SIGNAL(optional()), &a, SLOT(hit()), Qt::UniqueConnection));
}

TEST_F(UniqueConnection, DoesNotGuardAgainstLaterDuplicates) {
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()), Qt::UniqueConnection);
    onFired(a);
    EXPECT_EQ(fire(), "a a");
}

TEST_F(UniqueConnection, IgnoresAConnectionRemovedDuringTheSameEmit) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] {
        s.disconnect(&b);
        EXPECT_TRUE(QObject::connect(&s, SIGNAL(fired()), &b, SLOT(hit()), Qt::UniqueConnection));
    };
    EXPECT_EQ(fire(), "a");
}

TEST_F(ManySignals, EachOfEightySignalsReachesOnlyItsOwnSlot) {
    const QMetaObject &meta = Talkative::staticMetaObject;
    ASSERT_EQ(meta.methodCount() - meta.methodOffset(), 80);
    for (int connected = meta.methodOffset(); connected < meta.methodCount(); ++connected) {
        Talkative talkative;
        QObject::connect(&talkative, meta.method(connected), &a, methodOf(a, "hit()"));
        for (int emitted = meta.methodOffset(); emitted < meta.methodCount(); ++emitted) {
            meta.method(emitted).invoke(&talkative);
            ASSERT_EQ(takeJournal(), emitted == connected ? "a" : "") << connected << emitted;
            ASSERT_EQ(talkative.isSignalConnected(meta.method(emitted)), emitted == connected);
        }
    }
}

TEST_F(ManySignals, AHighSignalIsCountedAndDisconnectedLikeAnyOther) {
    Talkative talkative;
    QObject::connect(&talkative, SIGNAL(signalHj()), &a, SLOT(hit()));
    EXPECT_EQ(talkative.receivers(SIGNAL(signalHj())), 1);
    EXPECT_TRUE(talkative.disconnect());
    emit talkative.signalHj();
    EXPECT_EQ(takeJournal(), "");
    EXPECT_EQ(talkative.receivers(SIGNAL(signalHj())), 0);
}

TEST_F(ManySignals, ASlotMayConnectAHighSignalWhileALowOneIsBeingEmitted) {
    Talkative talkative;
    QObject::connect(&talkative, SIGNAL(signalAa()), &a, SLOT(act()));
    QObject::connect(&talkative, SIGNAL(signalAa()), &b, SLOT(hit()));
    a.action = [&] { QObject::connect(&talkative, SIGNAL(signalHj()), &c, SLOT(hit())); };
    emit talkative.signalAa();
    emit talkative.signalHj();
    EXPECT_EQ(takeJournal(), "a b c");
}

TEST_F(NotifySignal, WritingAMemberPropertyEmitsItOnlyOnAChange) {
    Settings settings;
    QObject::connect(&settings, SIGNAL(levelChanged(int)), &a, SLOT(take(int)));
    settings.setProperty("level", 3);
    settings.setProperty("level", 3);
    settings.setProperty("level", 4);
    EXPECT_EQ(takeJournal(), "a.take(3) a.take(4)");
}

TEST_F(NotifySignal, TheSlotSeesTheNewValue) {
    Settings settings;
    QObject::connect(&settings, SIGNAL(changed()), &a, SLOT(act()));
    a.action = [&] { record(settings.title.toStdString()); };
    settings.setProperty("title", QString("new"));
    EXPECT_EQ(takeJournal(), "a new");
}

TEST_F(NotifySignal, MayBelongToABaseClass) {
    DerivedSettings settings;
    QObject::connect(&settings, SIGNAL(changed()), &a, SLOT(hit()));
    settings.setProperty("depth", 1);
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(NotifySignal, CanBeConnectedThroughTheProperty) {
    const QMetaObject &meta = QObject::staticMetaObject;
    const QMetaMethod changed = meta.property(meta.indexOfProperty("objectName")).notifySignal();
    QObject::connect(&s, changed, &a, methodOf(a, "take(QString)"));
    s.setObjectName("first");
    s.setObjectName("first");
    s.setProperty("objectName", QString("second"));
    EXPECT_EQ(takeJournal(), "a.take(first) a.take(second)");
}

} // namespace connect_test

#include "connect_test.moc"
