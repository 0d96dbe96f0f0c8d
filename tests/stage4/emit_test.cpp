// Emitting: order, results, blocking, sender(), and slots that pull the rug from under the emit.
#include "fixtures.h"

#include <QSignalBlocker>

#include <memory>
#include <stdexcept>
#include <vector>

namespace {

using Emit = ConnectionTest;
using SignalResult = ConnectionTest;
using Blocking = ConnectionTest;
using CurrentSender = ConnectionTest;
using DuringAnEmit = ConnectionTest;
using Destruction = ConnectionTest;

TEST_F(Emit, SlotsRunInConnectionOrder) {
    for (const Receiver *receiver : {&c, &a, &b, &a, &c})
        onFired(*receiver);
    EXPECT_EQ(fire(), "c a b a c");
}

TEST_F(Emit, AForwardedSignalFinishesBeforeTheNextSlotStarts) {
    QObject::connect(&s, SIGNAL(optional()), &b, SLOT(hit()));
    onFired(a);
    onFired(s, SIGNAL(optional()));
    onFired(c);
    EXPECT_EQ(fire(), "a b c");
}

TEST_F(Emit, OrderSurvivesTheDeathOfEverySecondOfManyReceivers) {
    std::vector<std::unique_ptr<Receiver>> receivers;
    for (int i = 0; i < 1000; ++i) {
        receivers.push_back(std::make_unique<Receiver>(std::to_string(i).c_str()));
        onFired(*receivers.back());
    }
    for (int i = 0; i < 1000; i += 2) {
        receivers[i].reset();
        record(std::to_string(i + 1));
    }
    const std::string oddNumbers = takeJournal();
    EXPECT_EQ(fire(), oddNumbers);
}

TEST_F(SignalResult, IsValueInitialisedWhenNobodyAnswers) {
    EXPECT_EQ(s.ask(3), 0);
    EXPECT_TRUE(s.askText().isNull());
}

TEST_F(SignalResult, IsTheLastSlotsValue) {
    QObject::connect(&s, SIGNAL(ask(int)), &a, SLOT(twice(int)));
    EXPECT_EQ(s.ask(5), 10);
    QObject::connect(&s, SIGNAL(ask(int)), &a, SLOT(square(int)));
    EXPECT_EQ(s.ask(5), 25);
}

TEST_F(SignalResult, IsLeftAloneByAVoidSlot) {
    QObject::connect(&s, SIGNAL(ask(int)), &a, SLOT(twice(int)));
    QObject::connect(&s, SIGNAL(ask(int)), &b, SLOT(hit()));
    EXPECT_EQ(s.ask(5), 10);
}

TEST_F(SignalResult, MayBeAClass) {
    QObject::connect(&s, SIGNAL(askText()), &a, SLOT(name()));
    QObject::connect(&s, SIGNAL(askText()), &b, SLOT(name()));
    EXPECT_EQ(s.askText().toStdString(), "b");
}

TEST_F(SignalResult, TravelsBackThroughAForwardedSignal) {
    Sender relay;
    QObject::connect(&s, SIGNAL(ask(int)), &relay, SIGNAL(ask(int)));
    QObject::connect(&relay, SIGNAL(ask(int)), &a, SLOT(square(int)));
    EXPECT_EQ(s.ask(4), 16);
}

TEST_F(SignalResult, AVoidSignalDiscardsIt) {
    onFired(a, SLOT(name()));
    onFired(b);
    EXPECT_EQ(fire(), "b");
}

TEST_F(Blocking, ReturnsThePreviousStateAndDoesNotCount) {
    EXPECT_FALSE(s.signalsBlocked());
    EXPECT_FALSE(s.blockSignals(true));
    EXPECT_TRUE(s.blockSignals(true));
    EXPECT_TRUE(s.signalsBlocked());
    EXPECT_TRUE(s.blockSignals(false));
    EXPECT_FALSE(s.signalsBlocked());
}

TEST_F(Blocking, DropsEmitsInsteadOfSavingThem) {
    onFired(a);
    s.blockSignals(true);
    EXPECT_EQ(fire(), "");
    s.blockSignals(false);
    EXPECT_EQ(fire(), "a");
}

TEST_F(Blocking, DoesNotStopAnObjectFromReceiving) {
    onFired(a);
    a.blockSignals(true);
    EXPECT_EQ(fire(), "a");
}

TEST_F(Blocking, DoesNotCutShortAnEmitThatHasBegun) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] { s.blockSignals(true); };
    EXPECT_EQ(fire(), "a b");
    EXPECT_EQ(fire(), "");
}

TEST_F(Blocking, ABlockerRestoresTheStateItFound) {
    {
        const QSignalBlocker outer(s);
        { const QSignalBlocker inner(&s); }
        EXPECT_TRUE(s.signalsBlocked());
    }
    EXPECT_FALSE(s.signalsBlocked());
}

TEST_F(Blocking, ABlockerCanPauseAndResume) {
    QSignalBlocker blocker(s);
    blocker.unblock();
    EXPECT_FALSE(s.signalsBlocked());
    blocker.reblock();
    EXPECT_TRUE(s.signalsBlocked());
}

TEST_F(Blocking, APausedBlockerDoesNothingWhenItDies) {
    {
        QSignalBlocker blocker(s);
        blocker.unblock();
        s.blockSignals(true);
    }
    EXPECT_TRUE(s.signalsBlocked());
}

TEST_F(Blocking, ABlockerAcceptsNull) {
    QSignalBlocker blocker(static_cast<QObject *>(nullptr));
    blocker.unblock();
    blocker.reblock();
    blocker = QSignalBlocker(s);
    EXPECT_TRUE(s.signalsBlocked());
}

TEST_F(Blocking, MovingABlockerHandsOverItsDuty) {
    auto first = std::make_unique<QSignalBlocker>(s);
    {
        QSignalBlocker second(std::move(*first));
        first.reset();
        EXPECT_TRUE(s.signalsBlocked());
        second = QSignalBlocker(a);
        EXPECT_FALSE(s.signalsBlocked());
        EXPECT_TRUE(a.signalsBlocked());
    }
    EXPECT_FALSE(a.signalsBlocked());
}

TEST_F(CurrentSender, IsKnownOnlyDuringTheCall) {
    onFired(a, SLOT(act()));
    a.action = [&] {
        EXPECT_EQ(a.sender(), &s);
        EXPECT_EQ(b.sender(), nullptr);
    };
    EXPECT_EQ(fire(), "a");
    EXPECT_EQ(a.sender(), nullptr);
    EXPECT_EQ(a.senderSignalIndex(), -1);
}

TEST_F(CurrentSender, TheSignalIndexIsAMethodIndex) {
    DerivedSender derived;
    QObject::connect(&derived, SIGNAL(extra()), &a, SLOT(act()));
    int index = -1;
    a.action = [&] { index = a.senderSignalIndex(); };
    emit derived.extra();
    EXPECT_EQ(index, derived.metaObject()->indexOfMethod("extra()"));
}

TEST_F(CurrentSender, TheSignalIndexOfACloneIsItsOriginals) {
    QObject::connect(&s, SIGNAL(optional()), &a, SLOT(act()));
    int index = -1;
    a.action = [&] { index = a.senderSignalIndex(); };
    emit s.optional();
    EXPECT_EQ(index, s.metaObject()->indexOfSignal("optional(int,int)"));
}

TEST_F(CurrentSender, IsTheLastLinkOfAChainOfSignals) {
    Sender relay;
    onFired(relay, SIGNAL(fired()));
    QObject::connect(&relay, SIGNAL(fired()), &a, SLOT(act()));
    a.action = [&] { EXPECT_EQ(a.sender(), &relay); };
    EXPECT_EQ(fire(), "a");
}

TEST_F(CurrentSender, IsRestoredAfterANestedCall) {
    Sender inner;
    onFired(a, SLOT(act()));
    QObject::connect(&inner, SIGNAL(fired()), &a, SLOT(act()));
    a.action = [&] {
        if (a.sender() == &s)
            emit inner.fired();
        record(a.sender() == &s ? "outer" : "inner");
    };
    EXPECT_EQ(fire(), "a a inner outer");
}

TEST_F(CurrentSender, IsForgottenOnceNoConnectionJoinsTheTwo) {
    onFired(a, SLOT(act()));
    QObject::connect(&s, SIGNAL(number(int)), &a, SLOT(hit()));
    a.action = [&] {
        s.disconnect(SIGNAL(fired()));
        EXPECT_EQ(a.sender(), &s);
        s.disconnect(SIGNAL(number(int)));
        EXPECT_EQ(a.sender(), nullptr);
        EXPECT_EQ(a.senderSignalIndex(), -1);
    };
    EXPECT_EQ(fire(), "a");
}

TEST_F(CurrentSender, IsNullOnceTheSenderIsDeleted) {
    auto *sender = new Sender;
    QObject::connect(sender, SIGNAL(fired()), &a, SLOT(act()));
    a.action = [&] {
        delete sender;
        EXPECT_EQ(a.sender(), nullptr);
        EXPECT_EQ(a.senderSignalIndex(), -1);
    };
    emit sender->fired();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(DuringAnEmit, ANewConnectionWaitsForTheNextEmit) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] { onFired(c); };
    EXPECT_EQ(fire(), "a b");
    EXPECT_EQ(fire(), "a b c");
}

TEST_F(DuringAnEmit, ANewConnectionWaitsEvenIfTheOldLastOneIsRemoved) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] {
        s.disconnect(&b);
        onFired(c);
    };
    EXPECT_EQ(fire(), "a");
}

TEST_F(DuringAnEmit, ANestedEmitSeesTheNewConnection) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [&] {
        s.disconnect(&a);
        onFired(c);
        emit s.fired();
    };
    EXPECT_EQ(fire(), "a b c b");
}

TEST_F(DuringAnEmit, ADisconnectedSlotIsSkipped) {
    onFired(a, SLOT(act()));
    onFired(b);
    onFired(c);
    a.action = [&] { s.disconnect(&b); };
    EXPECT_EQ(fire(), "a c");
}

TEST_F(DuringAnEmit, ASlotMayDisconnectItselfAndThenItsSuccessor) {
    const QMetaObject::Connection self = onFired(a, SLOT(act()));
    onFired(b);
    onFired(c);
    a.action = [&] {
        QObject::disconnect(self);
        s.disconnect(&b);
    };
    EXPECT_EQ(fire(), "a c");
    EXPECT_EQ(fire(), "c");
}

TEST_F(DuringAnEmit, ASlotThatReconnectsItselfRunsOncePerEmit) {
    onFired(a, SLOT(act()));
    a.action = [&] {
        s.disconnect();
        onFired(a, SLOT(act()));
    };
    EXPECT_EQ(fire(), "a");
    EXPECT_EQ(fire(), "a");
}

TEST_F(DuringAnEmit, TheSameSignalMayBeEmittedAgain) {
    onFired(a, SLOT(act()));
    onFired(b);
    int depth = 0;
    a.action = [&] {
        if (++depth < 3)
            emit s.fired();
    };
    EXPECT_EQ(fire(), "a a a b b b");
}

TEST_F(DuringAnEmit, AnExceptionReachesTheEmitterAndSkipsTheRemainingSlots) {
    onFired(a, SLOT(act()));
    onFired(b);
    a.action = [] { throw std::runtime_error("from a slot"); };
    EXPECT_THROW(emit s.fired(), std::runtime_error);
    EXPECT_EQ(takeJournal(), "a");
    EXPECT_EQ(a.sender(), nullptr);
    s.disconnect(&a);
    EXPECT_EQ(fire(), "b");
}

TEST_F(DuringAnEmit, ASlotMayDeleteBothEndsAndThenThrow) {
    auto *sender = new Sender;
    auto *receiver = new Receiver;
    QObject::connect(sender, SIGNAL(fired()), receiver, SLOT(act()));
    receiver->action = [&] {
        delete sender;
        delete receiver;
        throw std::runtime_error("from a slot");
    };
    EXPECT_THROW(emit sender->fired(), std::runtime_error);
}

TEST_F(DuringAnEmit, DeletingTheSenderEndsTheEmit) {
    auto *sender = new Sender;
    QObject::connect(sender, SIGNAL(fired()), &a, SLOT(act()));
    QObject::connect(sender, SIGNAL(fired()), &b, SLOT(hit()));
    a.action = [&] { delete sender; };
    emit sender->fired();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(DuringAnEmit, DeletingTheSenderEndsEveryNestedEmit) {
    auto *sender = new Sender;
    QObject::connect(sender, SIGNAL(fired()), sender, SIGNAL(optional()));
    QObject::connect(sender, SIGNAL(fired()), &c, SLOT(hit()));
    QObject::connect(sender, SIGNAL(optional()), &a, SLOT(act()));
    QObject::connect(sender, SIGNAL(optional()), &b, SLOT(hit()));
    a.action = [&] { delete sender; };
    emit sender->fired();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(DuringAnEmit, AReceiverMayDeleteItself) {
    auto *receiver = new Receiver;
    onFired(*receiver, SLOT(act()));
    onFired(*receiver);
    onFired(b);
    receiver->action = [&] { delete receiver; };
    EXPECT_EQ(fire(), "r b");
    EXPECT_EQ(fire(), "b");
}

TEST_F(DuringAnEmit, AReceiverMayDeleteItselfSeveralCallsDeep) {
    auto *receiver = new Receiver;
    onFired(*receiver, SLOT(act()));
    onFired(b);
    int depth = 0;
    receiver->action = [&] {
        if (++depth < 3)
            emit s.fired();
        else
            delete receiver;
    };
    EXPECT_EQ(fire(), "r r r b b b");
}

TEST_F(DuringAnEmit, ADeletedReceiverIsSkipped) {
    auto doomed = std::make_unique<Receiver>();
    onFired(a, SLOT(act()));
    onFired(*doomed);
    onFired(c);
    a.action = [&] { doomed.reset(); };
    EXPECT_EQ(fire(), "a c");
}

TEST_F(Destruction, DestroyedCarriesWhatIsLeftOfTheObject) {
    auto sender = std::make_unique<Sender>();
    sender->setObjectName("doomed");
    QObject::connect(sender.get(), SIGNAL(destroyed(QObject*)), &a, SLOT(inspect(QObject*)));
    QObject::connect(sender.get(), SIGNAL(destroyed()), &b, SLOT(hit()));
    sender.reset();
    EXPECT_EQ(takeJournal(), "a.inspect(doomed,QObject) b");
}

TEST_F(Destruction, DestroyedCannotBeBlocked) {
    auto sender = std::make_unique<Sender>();
    QObject::connect(sender.get(), SIGNAL(destroyed()), &a, SLOT(hit()));
    sender->blockSignals(true);
    sender.reset();
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(Destruction, TheDyingObjectIsStillTheSender) {
    auto *sender = new Sender;
    const QObject *address = sender;
    QObject::connect(sender, SIGNAL(destroyed()), &a, SLOT(act()));
    a.action = [&] { EXPECT_EQ(a.sender(), address); };
    delete sender;
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(Destruction, ASlotOfAClassAlreadyDestroyedIsNotCalled) {
    auto receiver = std::make_unique<Receiver>();
    QObject::connect(receiver.get(), SIGNAL(destroyed()), receiver.get(), SLOT(hit()));
    QObject::connect(receiver.get(), SIGNAL(destroyed()), &s, SIGNAL(fired()));
    onFired(*receiver);
    onFired(b);
    receiver.reset();
    EXPECT_EQ(takeJournal(), "b");
}

TEST_F(Destruction, AHandlerOfDestroyedMayDeleteALaterListener) {
    auto sender = std::make_unique<Sender>();
    auto listener = std::make_unique<Receiver>();
    QObject::connect(sender.get(), SIGNAL(destroyed()), &a, SLOT(act()));
    QObject::connect(sender.get(), SIGNAL(destroyed()), listener.get(), SLOT(hit()));
    QObject::connect(sender.get(), SIGNAL(destroyed()), &c, SLOT(hit()));
    a.action = [&] { listener.reset(); };
    sender.reset();
    EXPECT_EQ(takeJournal(), "a c");
}

TEST_F(Destruction, AReceiverLeavesTheListsOfAllItsSenders) {
    Sender other;
    {
        const Receiver receiver;
        onFired(receiver);
        QObject::connect(&other, SIGNAL(fired()), &receiver, SLOT(hit()));
    }
    EXPECT_EQ(s.receivers(SIGNAL(fired())), 0);
    EXPECT_EQ(other.receivers(SIGNAL(fired())), 0);
}

TEST_F(Destruction, ASenderLeavesItsReceiversOtherConnectionsIntact) {
    auto receiver = std::make_unique<Receiver>();
    auto sender = std::make_unique<Sender>();
    onFired(*receiver);
    QObject::connect(sender.get(), SIGNAL(fired()), receiver.get(), SLOT(hit()));
    onFired(*receiver);
    sender.reset();
    EXPECT_EQ(fire(), "r r");
    receiver.reset();
    EXPECT_EQ(fire(), "");
}

} // namespace
