// Signals and slots named by pointers: members, plain functions, overloads, and disconnecting.
#include "fixtures.h"

#include <memory>

namespace member_pointer_test {

class Overrider : public Sink {
public:
    void overridable() override { record("override"); }
};

/// A base that is not a QObject. Its members work only if `this` is adjusted correctly.
class Mixin {
public:
    virtual ~Mixin() = default;
    void mixed() { record(m_word); }
    virtual void mixedVirtually() = 0;

private:
    std::string m_word = "mixin";
};

class MixinSecond : public Sink, public Mixin {
public:
    void mixedVirtually() override { record(m_word); }

private:
    std::string m_word = "second";
};

class MixinFirst : public Mixin, public Sink {
public:
    void mixedVirtually() override { record(m_word); }

private:
    std::string m_word = "first";
};

class DerivedSource : public Source {
    Q_OBJECT

signals:
    void extra();

protected:
    void connectNotify(const QMetaMethod &signal) override { notified('+', signal); }
    void disconnectNotify(const QMetaMethod &signal) override { notified('-', signal); }

private:
    static void notified(char sign, const QMetaMethod &signal) {
        record(sign + std::string(signal.isValid() ? signal.name().constData() : "*"));
    }
};

void plain() {
    record("plain");
}

void plainToo() noexcept {
    record("plainToo");
}

int negated(int value) {
    return -value;
}

struct Statics {
    static void take(int value) { record("static" + std::to_string(value)); }
};

using MemberSlot = TemplateConnectTest;
using SignalPointer = TemplateConnectTest;
using FunctionSlot = TemplateConnectTest;
using UniquePointer = TemplateConnectTest;
using DisconnectByPointer = TemplateConnectTest;

TEST_F(MemberSlot, NeedNotBeDeclaredASlot) {
    EXPECT_TRUE(QObject::connect(&s, &Source::pair, &a, &Sink::takeBoth));
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "a.takeBoth(7,seven)");
}

TEST_F(MemberSlot, MayIgnoreTrailingArguments) {
    QObject::connect(&s, &Source::pair, &a, &Sink::take);
    QObject::connect(&s, &Source::pair, &b, &Sink::hit, Qt::DirectConnection);
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "a.take(7) b");
}

TEST_F(MemberSlot, ArgumentsAreConvertedImplicitly) {
    QObject::connect(&s, &Source::number, &a, &Sink::takeHalfOf);
    QObject::connect(&s, &Source::word, &a, &Sink::takeText);
    emit s.number(5);
    emit s.word("text");
    EXPECT_EQ(takeJournal(), "a.takeHalfOf(2.500000) a.takeText(text)");
}

TEST_F(MemberSlot, MayBeConstOrNoexcept) {
    const Sink &constant = a;
    QObject::connect(&s, &Source::fired, &constant, &Sink::constant);
    QObject::connect(&s, &Source::fired, &a, &Sink::safe);
    QObject::connect(&s, &Source::fired, &a, &Sink::constantAndSafe);
    EXPECT_EQ(fire(), "a.constant() a.safe() a.constantAndSafe()");
}

TEST_F(MemberSlot, AVirtualOneRunsItsOverride) {
    Overrider overrider;
    QObject::connect(&s, &Source::fired, &overrider, &Sink::overridable);
    QObject::connect(&s, &Source::fired, &a, &Sink::overridable);
    EXPECT_EQ(fire(), "override a.base()");
}

TEST_F(MemberSlot, MayComeFromASecondBase) {
    MixinSecond receiver;
    const auto inherited = static_cast<void (MixinSecond::*)()>(&Mixin::mixed);
    QObject::connect(&s, &Source::fired, &receiver, inherited);
    QObject::connect(&s, &Source::fired, &receiver, &MixinSecond::mixedVirtually);
    EXPECT_EQ(fire(), "mixin second");
    EXPECT_TRUE(QObject::disconnect(&s, &Source::fired, &receiver, inherited));
    EXPECT_EQ(fire(), "second");
}

TEST_F(MemberSlot, WorksWhenQObjectIsNotTheFirstBase) {
    MixinFirst receiver;
    QObject::connect(&s, &Source::fired, &receiver, &MixinFirst::mixedVirtually);
    QObject::connect(&s, &Source::fired, &receiver, &MixinFirst::hit);
    EXPECT_EQ(fire(), "first r");
}

TEST_F(MemberSlot, ItsResultBecomesTheSignalsUnlessItIsVoid) {
    QObject::connect(&s, &Source::ask, &a, &Sink::twice);
    EXPECT_EQ(s.ask(4), 8);
    QObject::connect(&s, &Source::ask, &a, &Sink::hit);
    EXPECT_EQ(s.ask(4), 8);
}

TEST_F(MemberSlot, MayBeAnotherSignal) {
    Source relay;
    QObject::connect(&s, &Source::pair, &relay, &Source::number);
    QObject::connect(&relay, &Source::number, &a, &Sink::take);
    emit s.pair(3, "three");
    EXPECT_EQ(takeJournal(), "a.take(3)");
}

TEST_F(MemberSlot, SharesOneListWithStringConnections) {
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()));
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()));
    EXPECT_EQ(fire(), "a b a");
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 3);
}

TEST_F(MemberSlot, IsDisconnectedWhenItsReceiverDies) {
    auto receiver = std::make_unique<Sink>();
    const auto handle = QObject::connect(&s, &Source::fired, receiver.get(), &Sink::hit);
    receiver.reset();
    EXPECT_EQ(fire(), "");
    EXPECT_FALSE(handle);
}

TEST_F(MemberSlot, QOverloadChoosesByConstness) {
    QObject::connect(&s, &Source::fired, &a, qConstOverload<>(&Sink::either));
    QObject::connect(&s, &Source::fired, &a, qNonConstOverload<>(&Sink::either));
    EXPECT_EQ(fire(), "a.either(const) a.either()");
}

TEST_F(SignalPointer, QOverloadChoosesByArguments) {
    QObject::connect(&s, qOverload<int>(&Source::overloaded), &a, &Sink::take);
    QObject::connect(&s, QOverload<const QString &>::of(&Source::overloaded), &b, &Sink::takeText);
    emit s.overloaded(QString("one"));
    emit s.overloaded(1);
    EXPECT_EQ(takeJournal(), "b.takeText(one) a.take(1)");
}

TEST_F(SignalPointer, TellsApartSignalsOfTheSameType) {
    QObject::connect(&s, &Source::firedToo, &a, &Sink::hit);
    EXPECT_EQ(fire(), "");
    emit s.firedToo();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(SignalPointer, DeliversDefaultArguments) {
    QObject::connect(&s, &Source::optional, &a, &Sink::take);
    emit s.optional();
    EXPECT_EQ(takeJournal(), "a.take(1)");
}

TEST_F(SignalPointer, MayBeConstOrPrivate) {
    QObject::connect(&s, &Source::peeked, &a, &Sink::hit);
    QObject::connect(&s, &Source::reserved, &b, &Sink::take);
    emit s.peeked();
    s.emitPrivately(2);
    EXPECT_EQ(takeJournal(), "a b.take(2)");
}

TEST_F(SignalPointer, IsFoundInItsOwnClassOrInABase) {
    DerivedSource derived;
    QObject::connect(&derived, &DerivedSource::extra, &a, &Sink::hit);
    QObject::connect(&derived, &DerivedSource::fired, &b, &Sink::hit);
    QObject::connect(&derived, static_cast<void (DerivedSource::*)()>(&Source::firedToo), &b,
                     &Sink::other);
    emit derived.firedToo();
    emit derived.fired();
    emit derived.extra();
    EXPECT_EQ(takeJournal(), "+extra +fired +firedToo b.other() b a");
}

TEST_F(SignalPointer, ReachesTheSignalsOfQObjectItself) {
    auto object = std::make_unique<QObject>();
    QObject::connect(object.get(), &QObject::objectNameChanged, &a, &Sink::takeText);
    QObject::connect(object.get(), &QObject::destroyed, &b, &Sink::hit);
    object->setObjectName("name");
    object.reset();
    EXPECT_EQ(takeJournal(), "a.takeText(name) b");
}

TEST_F(SignalPointer, OneThatIsNoSignalIsRefusedAtRunTime) {
    EXPECT_FALSE(QObject::connect(&s, &Source::notASignal, &a, &Sink::hit));
    EXPECT_EQ(takeWarnings(), "QObject::connect: signal not found in Source");
}

TEST_F(SignalPointer, ANullSenderOrReceiverIsRefused) {
    EXPECT_FALSE(QObject::connect(static_cast<Source *>(nullptr), &Source::fired, &a, &Sink::hit));
    EXPECT_FALSE(QObject::connect(&s, &Source::fired, static_cast<Sink *>(nullptr), &Sink::hit));
    EXPECT_EQ(takeWarnings(), "QObject::connect(Source, Sink): invalid nullptr parameter\n"
                              "QObject::connect(Source, Unknown): invalid nullptr parameter");
}

TEST_F(SignalPointer, FromSignalGivesTheMetaMethod) {
    const QMetaObject &meta = DerivedSource::staticMetaObject;
    EXPECT_TRUE(QMetaMethod::fromSignal(&DerivedSource::extra)
                == meta.method(meta.indexOfSignal("extra()")));
    EXPECT_EQ(QMetaMethod::fromSignal(&DerivedSource::optional).methodIndex(),
              meta.indexOfSignal("optional(int,int)"));
    EXPECT_EQ(
        QMetaMethod::fromSignal(qOverload<const QString &>(&Source::overloaded)).methodIndex(),
        meta.indexOfSignal("overloaded(QString)"));
    EXPECT_EQ(QMetaMethod::fromSignal(&QObject::destroyed).methodIndex(), 0);
}

TEST_F(SignalPointer, FromSignalIsInvalidForASlot) {
    EXPECT_FALSE(QMetaMethod::fromSignal(&Source::notASignal).isValid());
}

TEST_F(SignalPointer, FromSignalFeedsIsSignalConnected) {
    QObject::connect(&s, &Source::number, &a, &Sink::take);
    EXPECT_TRUE(s.isSignalConnected(QMetaMethod::fromSignal(&Source::number)));
    EXPECT_FALSE(s.isSignalConnected(QMetaMethod::fromSignal(&Source::fired)));
}

TEST_F(FunctionSlot, NeedsNoReceiver) {
    QObject::connect(&s, &Source::fired, plain);
    QObject::connect(&s, &Source::fired, &plainToo);
    QObject::connect(&s, &Source::pair, &Statics::take);
    emit s.pair(6, "six");
    EXPECT_EQ(fire(), "static6 plain plainToo");
}

TEST_F(FunctionSlot, ReturnsAValue) {
    QObject::connect(&s, &Source::ask, qOverload<int>(negated));
    EXPECT_EQ(s.ask(3), -3);
}

TEST_F(FunctionSlot, LivesAsLongAsItsContext) {
    auto context = std::make_unique<QObject>();
    QObject::connect(&s, &Source::fired, context.get(), plain);
    EXPECT_EQ(fire(), "plain");
    context.reset();
    EXPECT_EQ(fire(), "");
}

TEST_F(UniquePointer, RefusesTheSameMemberOfTheSameReceiverOnly) {
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, &Sink::hit, Qt::UniqueConnection));
    EXPECT_FALSE(QObject::connect(&s, &Source::fired, &a, &Sink::hit, Qt::UniqueConnection));
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, &Sink::other, Qt::UniqueConnection));
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &b, &Sink::hit, Qt::UniqueConnection));
    EXPECT_EQ(fire(), "a a.other() b");
}

TEST_F(UniquePointer, RecognisesAVirtualMember) {
    QObject::connect(&s, &Source::fired, &a, &Sink::overridable);
    EXPECT_FALSE(
        QObject::connect(&s, &Source::fired, &a, &Sink::overridable, Qt::UniqueConnection));
}

TEST_F(UniquePointer, CannotSeeAcrossTheTwoSyntaxes) {
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()));
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, &Sink::hit, Qt::UniqueConnection));
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    EXPECT_TRUE(QObject::connect(&s, SIGNAL(fired()), &b, SLOT(hit()), Qt::UniqueConnection));
    EXPECT_EQ(fire(), "a a b b");
}

TEST_F(UniquePointer, DoesNotApplyToPlainFunctions) {
    QObject::connect(&s, &Source::fired, &a, plain, Qt::UniqueConnection);
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, plain, Qt::UniqueConnection));
    EXPECT_EQ(fire(), "plain plain");
}

TEST_F(DisconnectByPointer, RemovesEveryDuplicateAndNothingElse) {
    QObject::connect(&s, &Source::fired, &a, &Sink::hit);
    QObject::connect(&s, &Source::fired, &a, &Sink::other);
    QObject::connect(&s, &Source::fired, &a, plain);
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    QObject::connect(&s, &Source::fired, &a, &Sink::hit);
    EXPECT_TRUE(QObject::disconnect(&s, &Source::fired, &a, &Sink::hit));
    EXPECT_FALSE(QObject::disconnect(&s, &Source::fired, &a, &Sink::hit));
    EXPECT_EQ(fire(), "a.other() plain b");
}

TEST_F(DisconnectByPointer, ANullSlotOrReceiverIsAWildcardOverBothSyntaxes) {
    QObject::connect(&s, &Source::fired, &a, &Sink::hit);
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()));
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    QObject::connect(&s, &Source::number, &a, &Sink::take);
    EXPECT_TRUE(QObject::disconnect(&s, &Source::fired, &a, nullptr));
    EXPECT_EQ(fire(), "b");
    EXPECT_TRUE(QObject::disconnect(&s, &Source::fired, nullptr, nullptr));
    emit s.number(1);
    EXPECT_EQ(fire(), "a.take(1)");
}

TEST_F(DisconnectByPointer, ANamedSlotMatchesOnlyItsOwnSyntax) {
    QObject::connect(&s, SIGNAL(fired()), &a, SLOT(hit()));
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    EXPECT_FALSE(QObject::disconnect(&s, &Source::fired, &a, &Sink::hit));
    EXPECT_FALSE(QObject::disconnect(&s, SIGNAL(fired()), &b, SLOT(hit())));
    EXPECT_TRUE(QObject::disconnect(&s, SIGNAL(fired()), &b, nullptr));
    EXPECT_EQ(fire(), "a");
}

TEST_F(DisconnectByPointer, RefusesANullSenderOrASlotWithoutItsReceiver) {
    QObject::connect(&s, &Source::fired, &a, &Sink::hit);
    EXPECT_FALSE(QObject::disconnect(static_cast<Source *>(nullptr), &Source::fired, &a, nullptr));
    EXPECT_FALSE(QObject::disconnect(&s, &Source::fired, static_cast<Sink *>(nullptr), &Sink::hit));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: Unexpected nullptr parameter\n"
                              "QObject::disconnect: Unexpected nullptr parameter");
    EXPECT_EQ(fire(), "a");
}

TEST_F(DisconnectByPointer, APointerThatIsNoSignalIsNotAWildcard) {
    QObject::connect(&s, &Source::fired, &a, &Sink::hit);
    EXPECT_FALSE(QObject::disconnect(&s, &Source::notASignal, &a, &Sink::hit));
    EXPECT_EQ(takeWarnings(), "QObject::disconnect: signal not found in Source");
    EXPECT_EQ(fire(), "a");
}

TEST_F(DisconnectByPointer, NotifiesTheSenderOnceForEachCallThatRemovesSomething) {
    DerivedSource derived;
    QObject::connect(&derived, &DerivedSource::extra, &a, &Sink::hit);
    QObject::connect(&derived, &DerivedSource::extra, &a, &Sink::hit);
    QObject::disconnect(&derived, &DerivedSource::extra, &b, &Sink::hit);
    QObject::disconnect(&derived, &DerivedSource::extra, &a, &Sink::hit);
    EXPECT_EQ(takeJournal(), "+extra +extra -extra");
}

} // namespace member_pointer_test

#include "member_pointer_test.moc"
