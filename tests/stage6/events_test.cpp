// Events: their types, the handlers they reach, filters, and the queue of posted events.
#include "application.h"

#include <QChildEvent>
#include <QDynamicPropertyChangeEvent>
#include <QTimerEvent>

#include <memory>
#include <stdexcept>

namespace events_test {
using namespace application;

/// Logs which of QObject's specialised handlers is called.
class Handlers : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    Log log;
    QObject *lastChild = nullptr;
    std::string lastChildClass;

protected:
    void timerEvent(QTimerEvent *event) override {
        log.push_back("timer " + std::to_string(event->timerId()));
    }
    void childEvent(QChildEvent *event) override {
        log.push_back(event->added() ? "added" : event->removed() ? "removed" : "polished");
        lastChild = event->child();
        lastChildClass = lastChild->metaObject()->className();
    }
    void customEvent(QEvent *event) override {
        log.push_back("custom " + std::to_string(event->type()));
    }
};

/// Logs its name for each user event that it sees.
class Filter : public QObject {
public:
    Filter(Log &log, const char *name) : m_log(log), m_name(name) {}

    bool eventFilter(QObject *watched, QEvent *event) override {
        if (event->type() < QEvent::User)
            return false;
        m_log.push_back(m_name);
        lastWatched = watched;
        const bool verdict = swallows;
        if (const Action reaction = onEvent) // A copy, as it may delete this filter.
            reaction();
        return verdict;
    }

    bool swallows = false;
    QObject *lastWatched = nullptr;
    Action onEvent;

private:
    Log &m_log;
    std::string m_name;
};

/// Runs a function when it is deleted.
class MortalEvent : public QEvent {
public:
    explicit MortalEvent(Action onDeath) : QEvent(User), m_onDeath(std::move(onDeath)) {}
    ~MortalEvent() override { m_onDeath(); }

private:
    Action m_onDeath;
};

using Events = ApplicationTest;

TEST_F(Events, TypesHaveQtsNumbers) {
    const Numbers types{QEvent::None,           QEvent::Timer,
                        QEvent::Quit,           QEvent::ThreadChange,
                        QEvent::MetaCall,       QEvent::DeferredDelete,
                        QEvent::ChildAdded,     QEvent::ChildRemoved,
                        QEvent::LanguageChange, QEvent::DynamicPropertyChange,
                        QEvent::User,           QEvent::MaxUser};
    EXPECT_EQ(types, (Numbers{0, 1, 20, 22, 43, 52, 68, 71, 89, 170, 1000, 65535}));
}

TEST_F(Events, AnEventStartsAcceptedAndCanBeIgnored) {
    QEvent event(QEvent::User);
    EXPECT_TRUE(event.isAccepted());
    EXPECT_FALSE(event.spontaneous());
    event.ignore();
    EXPECT_FALSE(event.isAccepted());
    event.accept();
    EXPECT_TRUE(event.isAccepted());
    event.setAccepted(false);
    EXPECT_FALSE(event.isAccepted());
}

TEST_F(Events, RegisteredTypesCountDownAndNeverRepeat) {
    const int first = QEvent::registerEventType();
    EXPECT_LE(first, QEvent::MaxUser);
    EXPECT_GT(first, 60000);
    EXPECT_EQ(QEvent::registerEventType(), first - 1);
}

TEST_F(Events, AHintIsHonouredOnceAndOnlyInTheUserRange) {
    static int freeType = 2000; // Registrations last, and the test may be repeated.
    const int hint = ++freeType;
    EXPECT_EQ(QEvent::registerEventType(hint), hint);
    EXPECT_NE(QEvent::registerEventType(hint), hint);
    EXPECT_GE(QEvent::registerEventType(5), QEvent::User);
    EXPECT_LE(QEvent::registerEventType(70000), QEvent::MaxUser);
}

TEST_F(Events, EventDispatchesToTheSpecialisedHandlers) {
    Handlers object;
    QTimerEvent timer(7);
    QChildEvent child(QEvent::ChildAdded, &object);
    EXPECT_TRUE(QCoreApplication::sendEvent(&object, &timer));
    EXPECT_TRUE(QCoreApplication::sendEvent(&object, &child));
    EXPECT_TRUE(send(&object, 5));
    EXPECT_EQ(object.log, (Log{"timer 7", "added", "custom 1005"}));
}

TEST_F(Events, AnUnknownTypeIsNotHandled) {
    Handlers object;
    QEvent event(static_cast<QEvent::Type>(QEvent::User - 1));
    EXPECT_FALSE(QCoreApplication::sendEvent(&object, &event));
    EXPECT_EQ(object.log, Log{});
}

TEST_F(Events, AnUnhandledEventDoesNotTravelToTheParent) {
    Probe parent;
    QObject child(&parent);
    parent.onEvent = [&](QEvent *) { log.push_back("parent"); };
    QEvent event(QEvent::None);
    EXPECT_FALSE(QCoreApplication::sendEvent(&child, &event));
    EXPECT_EQ(log, Log{});
}

TEST_F(Events, BlockingSignalsDoesNotBlockEvents) {
    Probe probe;
    probe.blockSignals(true);
    send(&probe, 1);
    EXPECT_EQ(probe.numbers, Numbers{1});
}

TEST_F(Events, ReparentingTellsBothParentsAtOnce) {
    Handlers oldParent;
    Handlers newParent;
    QObject child(&oldParent);
    child.setParent(&newParent);
    child.setParent(&newParent);
    EXPECT_EQ(oldParent.log, (Log{"added", "removed"}));
    EXPECT_EQ(newParent.log, Log{"added"});
    EXPECT_EQ(newParent.lastChild, &child);
}

TEST_F(Events, AChildUnderConstructionOrDestructionIsOnlyAQObject) {
    Handlers parent;
    auto *child = new Handlers(&parent);
    EXPECT_EQ(parent.lastChildClass, "QObject");
    child->setParent(nullptr);
    EXPECT_EQ(parent.lastChildClass, "events_test::Handlers");
    child->setParent(&parent);
    delete child;
    EXPECT_EQ(parent.log.back(), "removed");
    EXPECT_EQ(parent.lastChildClass, "QObject");
}

TEST_F(Events, TheChildListIsUpToDateWhenAChildEventArrives) {
    Probe parent;
    Numbers sizes;
    parent.onEvent = [&](QEvent *) { sizes.push_back(parent.children().size()); };
    delete new QObject(&parent);
    EXPECT_EQ(sizes, (Numbers{1, 0}));
}

TEST_F(Events, ADynamicPropertyAnnouncesEachRealChange) {
    Probe probe;
    probe.onEvent = [&](QEvent *event) {
        ASSERT_EQ(event->type(), QEvent::DynamicPropertyChange);
        const QByteArray name = static_cast<QDynamicPropertyChangeEvent *>(event)->propertyName();
        log.push_back(name.toStdString() + '=' + probe.property("size").toString().toStdString());
    };
    probe.setProperty("size", 1);
    probe.setProperty("size", 1);
    probe.setProperty("size", 2);
    probe.setProperty("size", QVariant());
    probe.setProperty("size", QVariant());
    probe.setProperty("objectName", "declared");
    EXPECT_EQ(log, (Log{"size=1", "size=2", "size="}));
}

class Filters : public ApplicationTest {
protected:
    Filters() {
        watched.onEvent = [this](QEvent *) { log.push_back("object"); };
    }

    void install(std::initializer_list<QObject *> filters) {
        for (QObject *filter : filters)
            watched.installEventFilter(filter);
    }

    Probe watched;
    Filter a{log, "a"};
    Filter b{log, "b"};
    Filter c{log, "c"};
};

TEST_F(Filters, TheLastInstalledRunsFirst) {
    install({&a, &b, &c});
    send(&watched);
    EXPECT_EQ(log, (Log{"c", "b", "a", "object"}));
    EXPECT_EQ(a.lastWatched, &watched);
}

TEST_F(Filters, InstallingTwiceMovesToTheFront) {
    install({&a, &b, &a});
    send(&watched);
    EXPECT_EQ(log, (Log{"a", "b", "object"}));
}

TEST_F(Filters, ReturningTrueStopsTheEvent) {
    install({&a, &b});
    b.swallows = true;
    EXPECT_TRUE(send(&watched));
    EXPECT_EQ(log, Log{"b"});
}

TEST_F(Filters, TheDefaultFilterLetsEverythingPass) {
    QObject plain;
    install({&plain, nullptr});
    send(&watched);
    EXPECT_EQ(log, Log{"object"});
}

TEST_F(Filters, ARemovedOrDeletedFilterIsNotAsked) {
    auto mortal = std::make_unique<Filter>(log, "mortal");
    install({&a, mortal.get(), &b});
    watched.removeEventFilter(&b);
    watched.removeEventFilter(&c);
    mortal.reset();
    send(&watched);
    EXPECT_EQ(log, (Log{"a", "object"}));
}

TEST_F(Filters, PostedEventsAreFilteredButDirectCallsAreNot) {
    install({&a});
    QEvent event(QEvent::User);
    watched.event(&event);
    post(&watched, 0);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(log, (Log{"object", "a", "object"}));
}

TEST_F(Filters, ApplicationFiltersSeeEveryObjectFirst) {
    install({&a});
    qApp->installEventFilter(&b);
    send(&watched);
    EXPECT_EQ(b.lastWatched, &watched);
    b.swallows = true;
    send(&watched);
    EXPECT_EQ(log, (Log{"b", "a", "object", "b"}));
}

TEST_F(Filters, AnApplicationFilterSeesTheApplicationsOwnEventsOnce) {
    qApp->installEventFilter(&a);
    send(qApp);
    EXPECT_EQ(log, Log{"a"});
}

TEST_F(Filters, ApplicationFiltersDoNotSeeOtherThreads) {
    qApp->installEventFilter(&a);
    LoopThread thread;
    thread.run([] {
        Probe local;
        send(&local, 1);
        EXPECT_EQ(local.numbers, Numbers{1});
    });
    EXPECT_EQ(log, Log{});
}

TEST_F(Filters, AFilterMayRemoveItselfWithoutSkippingTheNext) {
    install({&a, &b, &c});
    b.onEvent = [&] { watched.removeEventFilter(&b); };
    send(&watched);
    send(&watched);
    EXPECT_EQ(log, (Log{"c", "b", "a", "object", "c", "a", "object"}));
}

TEST_F(Filters, AFilterRemovedWhileFilteringMissesThatEvent) {
    install({&a, &b, &c});
    c.onEvent = [&] { watched.removeEventFilter(&b); };
    send(&watched);
    EXPECT_EQ(log, (Log{"c", "a", "object"}));
}

TEST_F(Filters, AFilterMayDeleteItselfAndAnother) {
    auto *victim = new Filter(log, "victim");
    auto *killer = new Filter(log, "killer");
    install({&a, victim, killer});
    killer->onEvent = [=] {
        delete victim;
        delete killer;
    };
    send(&watched);
    EXPECT_EQ(log, (Log{"killer", "a", "object"}));
}

TEST_F(Filters, AFilterInstalledWhileFilteringWaitsForTheNextEvent) {
    install({&a});
    a.onEvent = [&] {
        a.onEvent = nullptr;
        install({&b});
    };
    send(&watched);
    EXPECT_EQ(b.lastWatched, nullptr);
    log.clear();
    send(&watched);
    EXPECT_EQ(log, (Log{"b", "a", "object"}));
}

TEST_F(Filters, AFilterThatReturnsTrueMayDeleteTheReceiver) {
    const QPointer<QObject> doomed = new QObject;
    doomed->installEventFilter(&a);
    doomed->installEventFilter(&b);
    b.swallows = true;
    b.onEvent = [&] { delete doomed.data(); };
    EXPECT_TRUE(send(doomed));
    EXPECT_TRUE(doomed.isNull());
    EXPECT_EQ(log, Log{"b"});
}

TEST_F(Filters, AFilterInAnotherThreadIsRefused) {
    QThread elsewhere;
    Filter foreign(log, "foreign");
    foreign.moveToThread(&elsewhere);
    install({&foreign});
    EXPECT_TRUE(warnedOnce("QObject::installEventFilter(): Cannot filter events for objects in a "
                           "different thread."));
    send(&watched);
    EXPECT_EQ(log, Log{"object"});
}

TEST_F(Filters, AFilterThatMovedAwayIsSkippedWithAWarning) {
    QThread elsewhere;
    install({&a});
    a.moveToThread(&elsewhere);
    send(&watched);
    EXPECT_TRUE(warnedOnce("QCoreApplication: Object event filter cannot be in a different"));
    watched.removeEventFilter(&a);

    qApp->installEventFilter(&b);
    b.moveToThread(&elsewhere);
    send(&watched);
    EXPECT_TRUE(warnedOnce("QCoreApplication: Application event filter cannot be in a different"));
    qApp->removeEventFilter(&b);
    EXPECT_EQ(log, (Log{"object", "object"}));
}

/// Logs the type of every event, and the class that its receiver claims to have.
class Witness : public QObject {
public:
    bool eventFilter(QObject *watched, QEvent *event) override {
        seen.push_back(std::to_string(event->type()) + ' ' + watched->metaObject()->className());
        return false;
    }
    Log seen;
};

using DuringDestruction = ApplicationTest;

TEST_F(DuringDestruction, CastsFailAndGuardsAreNullByTheTimeOfDestroyed) {
    auto *object = new Handlers;
    const QPointer<Handlers> guard = object;
    QObject::connect(object, &QObject::destroyed, [&](QObject *dying) {
        log.push_back(dying->metaObject()->className());
        EXPECT_EQ(qobject_cast<Handlers *>(dying), nullptr);
        EXPECT_TRUE(guard.isNull());
    });
    delete object;
    EXPECT_EQ(log, Log{"QObject"});
}

TEST_F(DuringDestruction, AFilterStillRunsButSeesAPlainQObject) {
    Witness witness;
    auto *object = new Handlers;
    object->installEventFilter(&witness);
    QObject::connect(object, &QObject::destroyed, [](QObject *dying) { send(dying); });
    send(object);
    delete object;
    EXPECT_EQ(witness.seen, (Log{"1000 events_test::Handlers", "1000 QObject"}));
}

TEST_F(DuringDestruction, AParentIsNotToldOfTheChildrenItDeletes) {
    Witness witness;
    auto *parent = new QObject;
    parent->installEventFilter(&witness);
    new QObject(parent);
    delete parent;
    EXPECT_EQ(witness.seen, Log{"68 QObject"});
}

TEST_F(DuringDestruction, AnEventPostedToTheDyingObjectIsDropped) {
    auto *object = new QObject;
    QObject::connect(new QObject(object), &QObject::destroyed, [&] {
        QCoreApplication::postEvent(object, new MortalEvent([&] { log.push_back("freed"); }));
    });
    delete object;
    EXPECT_EQ(log, Log{"freed"});
    QCoreApplication::sendPostedEvents();
}

class PostedEvents : public ApplicationTest {
protected:
    QEvent *loggedEvent() {
        return new MortalEvent([this] { log.push_back("freed"); });
    }

    /// Runs @p action when the probe gets the event with @p number.
    void when(int number, const Action &action) {
        probe.onEvent = [=](QEvent *event) {
            if (event->type() == userType(number))
                action();
        };
    }

    Probe probe;
};

TEST_F(PostedEvents, TheyWaitAndThenArriveInOrder) {
    for (int number : {1, 2, 3})
        post(&probe, number);
    EXPECT_EQ(probe.numbers, Numbers{});
    QCoreApplication::processEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3}));
}

TEST_F(PostedEvents, HigherPrioritiesGoFirstAndEqualOnesKeepTheirOrder) {
    post(&probe, 6, Qt::LowEventPriority);
    post(&probe, 4);
    post(&probe, 2, Qt::HighEventPriority);
    post(&probe, 5);
    post(&probe, 3, Qt::HighEventPriority);
    post(&probe, 1, 1000);
    post(&probe, 7, -1000);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3, 4, 5, 6, 7}));
}

TEST_F(PostedEvents, TheQueueDeletesAnEventAfterDelivery) {
    when(0, [&] { log.push_back("delivered"); });
    QCoreApplication::postEvent(&probe, loggedEvent());
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(log, (Log{"delivered", "freed"}));
}

TEST_F(PostedEvents, ANullReceiverIsRefusedAndTheEventFreed) {
    QCoreApplication::postEvent(nullptr, loggedEvent());
    EXPECT_TRUE(warnedOnce("QCoreApplication::postEvent: Unexpected null receiver"));
    EXPECT_EQ(log, Log{"freed"});
}

TEST_F(PostedEvents, SendingCanPickAReceiverAndAType) {
    Probe other;
    for (int number : {1, 2, 3}) {
        post(&probe, number);
        post(&other, number);
    }
    QCoreApplication::sendPostedEvents(&probe, userType(3));
    QCoreApplication::sendPostedEvents(nullptr, userType(2));
    QCoreApplication::sendPostedEvents(&probe);
    EXPECT_EQ(probe.numbers, (Numbers{3, 2, 1}));
    EXPECT_EQ(other.numbers, Numbers{2});
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(other.numbers, (Numbers{2, 1, 3}));
}

TEST_F(PostedEvents, RemovingCanPickAReceiverAndAType) {
    Probe other;
    Probe third;
    for (int number : {1, 2, 3}) {
        for (Probe *receiver : {&probe, &other, &third})
            post(receiver, number);
    }
    QCoreApplication::removePostedEvents(&probe, userType(1));
    QCoreApplication::removePostedEvents(nullptr, userType(2));
    QCoreApplication::removePostedEvents(&third);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, Numbers{3});
    EXPECT_EQ(other.numbers, (Numbers{1, 3}));
    EXPECT_EQ(third.numbers, Numbers{});
}

TEST_F(PostedEvents, RemovedEventsAreFreedAtOnce) {
    QCoreApplication::postEvent(&probe, loggedEvent());
    QCoreApplication::removePostedEvents(nullptr);
    EXPECT_EQ(log, Log{"freed"});
}

TEST_F(PostedEvents, TheyDieWithTheirReceiver) {
    auto *receiver = new QObject;
    QCoreApplication::postEvent(receiver, loggedEvent());
    post(&probe, 1);
    delete receiver;
    EXPECT_EQ(log, Log{"freed"});
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, Numbers{1});
}

TEST_F(PostedEvents, ThosePostedWhileSendingWaitForTheNextPassWhateverTheirPriority) {
    when(1, [&] { post(&probe, 3, Qt::HighEventPriority); });
    post(&probe, 1);
    post(&probe, 2);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2}));
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3}));
}

TEST_F(PostedEvents, AHandlerThatAlwaysRepostsCannotTrapProcessEvents) {
    when(1, [&] { post(&probe, 1); });
    post(&probe, 1);
    QCoreApplication::processEvents();
    EXPECT_EQ(probe.numbers, Numbers{1});
}

TEST_F(PostedEvents, ANestedPassCarriesOnInOrderAndRepeatsNothing) {
    when(1, [&] {
        post(&probe, 4);
        QCoreApplication::sendPostedEvents();
        EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3, 4}));
    });
    for (int number : {1, 2, 3})
        post(&probe, number);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3, 4}));
}

TEST_F(PostedEvents, ANestedPassMayPickFromTheMiddle) {
    when(1, [&] { QCoreApplication::sendPostedEvents(&probe, userType(3)); });
    for (int number : {1, 2, 3, 4})
        post(&probe, number);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 3, 2, 4}));
}

TEST_F(PostedEvents, AHandlerMayRemoveLaterEventsOrDeleteTheirReceiver) {
    auto *doomed = new Probe;
    doomed->onEvent = [](QEvent *) { ADD_FAILURE() << "delivered to a deleted object"; };
    when(1, [&] {
        QCoreApplication::removePostedEvents(&probe, userType(2));
        delete doomed;
    });
    post(&probe, 1);
    post(&probe, 2);
    post(doomed, 0);
    post(&probe, 3);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 3}));
}

TEST_F(PostedEvents, AnEventsDestructorMayPostAnother) {
    QObject receiver;
    const auto postThatPosts = [this](QObject *to, int number) {
        QCoreApplication::postEvent(to, new MortalEvent([this, number] { post(&probe, number); }));
    };
    postThatPosts(&receiver, 1);
    QCoreApplication::sendPostedEvents();
    postThatPosts(&receiver, 2);
    QCoreApplication::removePostedEvents(&receiver);
    postThatPosts(std::make_unique<QObject>().get(), 3);
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3}));
}

TEST_F(PostedEvents, AThrowingHandlerLosesNoOtherEvent) {
    when(0, [] { throw std::runtime_error("handler"); });
    QCoreApplication::postEvent(&probe, loggedEvent());
    post(&probe, 1);
    EXPECT_THROW(QCoreApplication::sendPostedEvents(), std::runtime_error);
    EXPECT_EQ(log, Log{"freed"});
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(probe.numbers, (Numbers{0, 1}));
}

TEST_F(PostedEvents, OnlyTheReceiversThreadMaySendThem) {
    QThread elsewhere;
    probe.moveToThread(&elsewhere);
    post(&probe, 1);
    QCoreApplication::sendPostedEvents();
    QCoreApplication::sendPostedEvents(&probe);
    EXPECT_TRUE(warnedOnce("QCoreApplication::sendPostedEvents: Cannot send posted events for "
                           "objects in another thread"));
    EXPECT_EQ(probe.numbers, Numbers{});
}

} // namespace events_test

#include "events_test.moc"
