// The queue, the list of children and the taps, where they do more than Qt's.
#include "application.h"

#include "ground/threaddata_p.h"

#include <QSignalTransition>
#include <QState>
#include <QStateMachine>
#include <QTimer>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <random>

namespace bookkeeping_internals_test {
using namespace application;

/// Returns the length of the current thread's array of posted events, gaps and all.
int queueLength() {
    QPostEventList &list = QThreadData::current()->postEventList;
    const std::lock_guard lock(list.mutex);
    list.closeBatch();
    return list.insertionOffset;
}

using PostedEventArray = ApplicationTest;

TEST_F(PostedEventArray, GapsDoNotPileUpWhileNobodyServesTheQueue) {
    Probe patient;
    post(&patient, 1);
    for (int round = 0; round < 1000; ++round)
        post(std::make_unique<QObject>().get(), 0);
    EXPECT_LE(queueLength(), 2);
    QCoreApplication::processEvents();
    EXPECT_EQ(patient.numbers, Numbers{1});
}

TEST_F(PostedEventArray, NorInsideAHandlerThatServesItForALongTime) {
    insideLoop([] {
        spinLoop(1000);
        EXPECT_LE(queueLength(), 2);
    });
}

TEST_F(PostedEventArray, APassForOneReceiverSurvivesTheClosingOfGaps) {
    auto doomed = std::make_unique<QObject>();
    for (int round = 0; round < 10; ++round)
        post(doomed.get(), 0);
    Probe probe;
    probe.onEvent = [&](QEvent *) { doomed.reset(); };
    for (const int number : {1, 2, 3})
        post(&probe, number);
    QCoreApplication::sendPostedEvents(&probe);
    EXPECT_EQ(probe.numbers, (Numbers{1, 2, 3}));
}

TEST_F(PostedEventArray, ItAgreesWithAPlainSortedListWhateverIsRemoved) {
    struct Waiting {
        int receiver;
        int number;
        int priority;
    };
    std::vector<Waiting> model;
    Numbers delivered;
    std::array<Probe, 5> probes;
    for (Probe &probe : probes)
        probe.onEvent = [&](QEvent *event) { delivered.push_back(event->type() - QEvent::User); };

    std::mt19937 random(1);
    const auto below = [&](unsigned limit) { return static_cast<int>(random() % limit); };
    for (int number = 0; number < 20'000; ++number) {
        const Waiting next{below(5), number, below(3)};
        post(&probes[next.receiver], number, next.priority);
        model.insert(
            std::find_if(model.begin(), model.end(),
                         [&](const Waiting &waiting) { return waiting.priority < next.priority; }),
            next);
        if (below(6) == 0) {
            const int victim = below(5);
            QCoreApplication::removePostedEvents(&probes[victim]);
            model.erase(
                std::remove_if(model.begin(), model.end(),
                               [&](const Waiting &waiting) { return waiting.receiver == victim; }),
                model.end());
        }
        if (below(50) == 0) {
            Numbers expected;
            for (const Waiting &waiting : std::exchange(model, {}))
                expected.push_back(waiting.number);
            QCoreApplication::sendPostedEvents();
            ASSERT_EQ(std::exchange(delivered, {}), expected);
        }
    }
}

TEST(ChildSlots, AChildIsFoundHoweverOftenTheListIsReadInBetween) {
    QObject root;
    std::vector<QObject *> expected;
    std::mt19937 random(1);
    for (int round = 0; round < 20'000; ++round) {
        if (expected.empty() || random() % 100 < (round % 4000 < 2000 ? 60U : 38U)) {
            expected.push_back(new QObject(&root));
        } else {
            const auto victim = expected.begin() + random() % expected.size();
            delete *victim;
            expected.erase(victim);
        }
        if (random() % 5 == 0) {
            const QObjectList &children = root.children();
            ASSERT_TRUE(
                std::equal(children.begin(), children.end(), expected.begin(), expected.end()));
        }
    }
}

using CycleCheck = QuietTest;

TEST_F(CycleCheck, EveryDescendantIsRefusedAndEveryOtherObjectAccepted) {
    std::vector<QObject *> chain{new QObject};
    while (chain.size() < 8)
        chain.push_back(new QObject(chain.back()));
    const std::unique_ptr<QObject> root(chain.front());
    for (std::size_t child = 1; child < chain.size(); ++child) {
        for (std::size_t parent = 0; parent < chain.size(); ++parent) {
            chain[child]->setParent(chain[parent]);
            EXPECT_EQ(chain[child]->parent() == chain[parent], parent < child);
            chain[child]->setParent(chain[child - 1]);
        }
    }
    EXPECT_EQ(messages.warnings().size(), 28U);
    messages.clear();
}

using Leftovers = ApplicationTest;

TEST_F(Leftovers, ASingleShotThatWasSentToAnotherThreadIsFreedWithThatThread) {
    const auto token = std::make_shared<int>();
    QObject context;
    {
        LoopThread thread;
        context.moveToThread(thread.get());
        QTimer::singleShot(3'600'000, &context, [token] {});
    }
    EXPECT_EQ(token.use_count(), 1);
}

TEST_F(Leftovers, ALockerMayOutliveItsLoop) {
    auto loop = std::make_unique<QEventLoop>();
    auto locker = std::make_unique<QEventLoopLocker>(loop.get());
    loop.reset();
    locker.reset();
    EXPECT_EQ(queueLength(), 0);
}

class Taps : public ApplicationTest {
protected:
    Taps() {
        machine.setInitialState(waiting);
        machine.start();
        QCoreApplication::processEvents();
    }

    QStateMachine machine;
    QState *waiting = new QState(&machine);
};

TEST_F(Taps, OneGoesWithATransitionThatIsSimplyDeleted) {
    const QObject sender;
    const QSignalTransition *transition =
        waiting->addTransition(&sender, &QObject::objectNameChanged, waiting);
    EXPECT_EQ(machine.children().size(), 2);
    delete transition;
    EXPECT_EQ(machine.children().size(), 1);
}

TEST_F(Taps, ANewSenderAtAnOldAddressIsNotTakenForTheDeadOne) {
    std::optional<QObject> sender;
    for (const std::string name : {"first", "second"}) {
        const auto *transition =
            waiting->addTransition(&sender.emplace(), &QObject::destroyed, waiting);
        QObject::connect(transition, &QAbstractTransition::triggered,
                         [this, name] { log.push_back(name); });
        sender.reset();
    }
    EXPECT_EQ(log, (Log{"first", "second"}));
}

TEST_F(Taps, ManyPostedEventsShareOneQueuedCall) {
    for (int round = 0; round < 100; ++round)
        machine.postEvent(new QEvent(QEvent::User));
    EXPECT_EQ(queueLength(), 1);
}

/// Counts how often it is asked for its class, as every cast of it does.
class WatchedState : public QState {
public:
    using QState::QState;
    const QMetaObject *metaObject() const override {
        ++looks;
        return QState::metaObject();
    }
    mutable int looks = 0;
};

TEST_F(Taps, AnEventDoesNotLookAtStatesThatHaveNoPartInIt) {
    QObject sender;
    const auto *bystander = new WatchedState(&machine);
    auto *over = new QState(&machine);
    waiting->addTransition(&sender, &QObject::objectNameChanged, over);
    over->addTransition(&sender, &QObject::objectNameChanged, waiting);
    bystander->looks = 0;
    sender.setObjectName("there");
    EXPECT_TRUE(over->active());
    sender.setObjectName("back");
    EXPECT_TRUE(waiting->active());
    EXPECT_EQ(bystander->looks, 0);
}

} // namespace bookkeeping_internals_test
