// Lambdas and other function objects: how they are called, and when they are destroyed.
#include "fixtures.h"

#include <functional>
#include <memory>
#include <stdexcept>

namespace {

/// Returns something to capture, which runs @p onRelease when the functor is destroyed.
std::shared_ptr<void> whenReleased(std::function<void()> onRelease) {
    return {nullptr, [onRelease = std::move(onRelease)](void *) { onRelease(); }};
}

/// Returns a functor that records `call` when it is called and `freed` when it is destroyed.
auto tracked() {
    return [guard = whenReleased([] { record("freed"); })] { record("call"); };
}

struct Overloaded {
    void operator()() const { record("none"); }
    void operator()(int) const { record("one"); }
    void operator()(int, const QString &) const { record("two"); }
};

using Functor = TemplateConnectTest;
using FunctorContext = TemplateConnectTest;
using FunctorLifetime = TemplateConnectTest;

TEST_F(Functor, TakesAnyLeadingPartOfTheArguments) {
    QObject::connect(&s, &Source::pair, [] { record("none"); });
    QObject::connect(&s, &Source::pair, [](int value) { record(std::to_string(value)); });
    QObject::connect(&s, &Source::pair,
                     [](int, const QString &text) { record(text.toStdString()); });
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "none 7 seven");
}

TEST_F(Functor, AnOverloadedOneGetsAsManyArgumentsAsItCanTake) {
    QObject::connect(&s, &Source::pair, Overloaded());
    QObject::connect(&s, &Source::optional, Overloaded());
    QObject::connect(&s, &Source::word, Overloaded());
    emit s.pair(1, "");
    emit s.optional();
    emit s.word("");
    EXPECT_EQ(takeJournal(), "two one none");
}

TEST_F(Functor, MayBeGeneric) {
    QObject::connect(&s, &Source::pair, [](auto first) { record(std::to_string(first)); });
    QObject::connect(&s, &Source::pair,
                     [](const auto &...all) { record("count" + std::to_string(sizeof...(all))); });
    emit s.pair(7, "seven");
    EXPECT_EQ(takeJournal(), "7 count2");
}

TEST_F(Functor, AMutableOneKeepsItsStateInEachConnection) {
    const auto counter = [count = 0]() mutable { record(std::to_string(++count)); };
    QObject::connect(&s, &Source::fired, counter);
    EXPECT_EQ(fire(), "1");
    QObject::connect(&s, &Source::fired, counter);
    EXPECT_EQ(fire(), "2 1");
}

TEST_F(Functor, MayBeMoveOnly) {
    QObject::connect(&s, &Source::fired, [p = std::make_unique<char>('x')] { record({*p}); });
    QObject::connect(&s, &Source::fired, &a, [p = std::make_unique<char>('y')] { record({*p}); });
    EXPECT_EQ(fire(), "x y");
}

TEST_F(Functor, MayBeAStdFunctionOrABindExpression) {
    QObject::connect(&s, &Source::number, std::function<void()>([] { record("function"); }));
    QObject::connect(&s, &Source::number,
                     std::bind(&Sink::takeBoth, &a, std::placeholders::_1, "bound"));
    emit s.number(2);
    EXPECT_EQ(takeJournal(), "function a.takeBoth(2,bound)");
}

TEST_F(Functor, MayHaveDefaultArgumentsThatTheSignalLacks) {
    QObject::connect(&s, &Source::fired, [](int value = 5) { record(std::to_string(value)); });
    EXPECT_EQ(fire(), "5");
}

TEST_F(Functor, ArgumentsAreConvertedImplicitly) {
    const QObject *seen = nullptr;
    QObject::connect(&s, &Source::found, [&](const QObject *object) { seen = object; });
    emit s.found(&s);
    EXPECT_EQ(seen, &s);
}

TEST_F(Functor, AnArgumentIsCopiedOnlyForASlotThatTakesItByValue) {
    QObject::connect(&s, &Source::parcel, [](Parcel copy) { record(std::to_string(copy.copies)); });
    QObject::connect(&s, &Source::parcel,
                     [](const Parcel &same) { record(std::to_string(same.copies)); });
    emit s.parcel(Parcel());
    EXPECT_EQ(takeJournal(), "1 0");
}

TEST_F(Functor, MayWriteThroughAReferenceArgument) {
    QObject::connect(&s, &Source::edit, [](int &value) { value *= 3; });
    int value = 2;
    emit s.edit(value);
    EXPECT_EQ(value, 6);
}

TEST_F(Functor, ItsResultIsConvertedToTheSignals) {
    QObject::connect(&s, &Source::askText, [] { return "converted"; });
    QObject::connect(&s, &Source::ask, [](int value) { return short(value + 1); });
    EXPECT_EQ(s.askText().toStdString(), "converted");
    EXPECT_EQ(s.ask(-2), -1);
}

TEST_F(Functor, AVoidSignalDiscardsItsResult) {
    QObject::connect(&s, &Source::fired, [] { return whenReleased([] { record("dropped"); }); });
    EXPECT_EQ(fire(), "dropped");
}

TEST_F(Functor, UniqueConnectionDoesNotApply) {
    const auto lambda = [] { record("call"); };
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, lambda, Qt::UniqueConnection));
    EXPECT_TRUE(QObject::connect(&s, &Source::fired, &a, lambda, Qt::UniqueConnection));
    EXPECT_EQ(fire(), "call call");
}

TEST_F(FunctorContext, KnowsTheSender) {
    QObject::connect(&s, &Source::fired, &a, [&] {
        record(a.sender() == &s ? "known" : "unknown");
        EXPECT_EQ(a.senderSignalIndex(), s.metaObject()->indexOfSignal("fired()"));
    });
    EXPECT_EQ(fire(), "known");
}

TEST_F(FunctorContext, StandsForTheFunctorInADisconnect) {
    QObject::connect(&s, &Source::fired, &a, [] { record("a"); });
    QObject::connect(&s, &Source::fired, &b, [] { record("b"); });
    EXPECT_TRUE(s.disconnect(&a));
    EXPECT_EQ(fire(), "b");
}

TEST_F(FunctorContext, IsTheSenderWhenNoneIsGiven) {
    QObject::connect(&s, &Source::fired, [] { record("call"); });
    EXPECT_TRUE(s.disconnect(&s));
    EXPECT_EQ(fire(), "");
}

TEST_F(FunctorContext, StillHearsItsOwnDestroyedSignal) {
    auto object = std::make_unique<Sink>();
    QObject::connect(object.get(), &QObject::destroyed, object.get(),
                     [](QObject *dying) { record(dying->metaObject()->className()); });
    object.reset();
    EXPECT_EQ(takeJournal(), "QObject");
}

TEST_F(FunctorLifetime, OutlastsTheHandle) {
    QObject::connect(&s, &Source::fired, tracked());
    EXPECT_EQ(fire(), "call");
}

TEST_F(FunctorLifetime, EndsOnDisconnectEvenIfAHandleRemains) {
    const auto handle = QObject::connect(&s, &Source::fired, tracked());
    const auto copy = handle; // NOLINT(performance-unnecessary-copy-initialization)
    QObject::disconnect(copy);
    EXPECT_EQ(takeJournal(), "freed");
}

TEST_F(FunctorLifetime, EndsOnAWildcardDisconnect) {
    const auto handle = QObject::connect(&s, &Source::fired, tracked());
    s.disconnect();
    EXPECT_EQ(takeJournal(), "freed");
}

TEST_F(FunctorLifetime, EndsWithTheContext) {
    auto context = std::make_unique<QObject>();
    const auto handle = QObject::connect(&s, &Source::fired, context.get(), tracked());
    context.reset();
    EXPECT_EQ(takeJournal(), "freed");
    EXPECT_EQ(fire(), "");
}

TEST_F(FunctorLifetime, EndsWithTheSenderAfterDestroyedIsEmitted) {
    auto sender = std::make_unique<QObject>();
    const auto handle = QObject::connect(sender.get(), &QObject::destroyed, &a, tracked());
    sender.reset();
    EXPECT_EQ(takeJournal(), "call freed");
}

TEST_F(FunctorLifetime, EndsAtOnceWhenConnectFails) {
    EXPECT_FALSE(QObject::connect(&s, &Source::notASignal, tracked()));
    EXPECT_FALSE(QObject::connect(&s, &Source::fired, static_cast<QObject *>(nullptr), tracked()));
    EXPECT_EQ(takeJournal(), "freed freed");
    messages.clear();
}

TEST_F(FunctorLifetime, OneThatDisconnectsItselfLastsUntilTheEmitEnds) {
    QObject::connect(&s, &Source::fired, &a, [&, inner = tracked()] {
        s.disconnect(&a);
        inner();
    });
    QObject::connect(&s, &Source::fired, &b, &Sink::hit);
    EXPECT_EQ(fire(), "call b freed");
}

TEST_F(FunctorLifetime, OneThatDeletesItsContextLastsUntilItReturns) {
    auto *context = new QObject;
    QObject::connect(&s, &Source::fired, context, [context, inner = tracked()] {
        delete context;
        inner();
    });
    EXPECT_EQ(fire(), "call freed");
}

TEST_F(FunctorLifetime, OneThatDeletesItsSenderLastsUntilItReturns) {
    auto *sender = new Source;
    QObject::connect(sender, &Source::fired, [sender, inner = tracked()] {
        delete sender;
        inner();
    });
    emit sender->fired();
    EXPECT_EQ(takeJournal(), "call freed");
}

TEST_F(FunctorLifetime, OneThatDisconnectsItselfAndThrowsIsNotLeaked) {
    auto sender = std::make_unique<Source>();
    QObject::connect(sender.get(), &Source::fired, [&, inner = tracked()] {
        sender->disconnect();
        throw std::runtime_error("from a slot");
    });
    EXPECT_THROW(emit sender->fired(), std::runtime_error);
    sender.reset();
    EXPECT_EQ(takeJournal(), "freed");
}

TEST_F(FunctorLifetime, ItsDestructorMayConnectAndEmit) {
    QObject::connect(&s, &Source::fired, &a, [guard = whenReleased([&] {
                                                  QObject::connect(&s, &Source::fired, &b,
                                                                   &Sink::hit);
                                                  emit s.fired();
                                              })] {});
    s.disconnect(&a);
    EXPECT_EQ(takeJournal(), "b");
    EXPECT_EQ(fire(), "b");
}

TEST_F(FunctorLifetime, ItsDestructorMayDisconnectOthersOfTheDyingContext) {
    auto context = std::make_unique<QObject>();
    QObject::connect(&s, &Source::fired, context.get(), tracked());
    QObject::connect(&s, &Source::fired, context.get(),
                     [guard = whenReleased([&] { s.disconnect(); })] {});
    QObject::connect(&s, &Source::fired, context.get(), tracked());
    context.reset();
    EXPECT_EQ(fire(), "freed freed");
}

TEST_F(FunctorLifetime, ItMayOwnAnotherReceiverOfTheSameSignal) {
    auto owned = std::make_shared<Sink>();
    const Sink *receiver = owned.get();
    QObject::connect(&s, &Source::fired, &a, [owned = std::move(owned)] {});
    QObject::connect(&s, &Source::fired, receiver, tracked());
    s.disconnect(&a);
    EXPECT_EQ(fire(), "freed");
}

TEST_F(FunctorLifetime, ItMayBeTheLastOwnerOfItsContext) {
    auto context = std::make_shared<QObject>();
    const QObject *address = context.get();
    QObject::connect(address, &QObject::destroyed, &a, &Sink::hit);
    const auto handle =
        QObject::connect(&s, &Source::fired, address, [context = std::move(context)] {});
    EXPECT_TRUE(QObject::disconnect(handle));
    EXPECT_EQ(takeJournal(), "a");
}

TEST_F(FunctorLifetime, ItMayOwnItsOwnHandle) {
    auto handle = std::make_shared<QMetaObject::Connection>();
    *handle = QObject::connect(&s, &Source::fired, [handle, inner = tracked()] {
        QObject::disconnect(*handle);
        inner();
    });
    handle.reset();
    EXPECT_EQ(fire(), "call freed");
    EXPECT_EQ(fire(), "");
}

} // namespace
