// An emit can reach a connection that has just been removed, and a direct call sets sender().
#include "stage6/application.h"

#include "object/qobject_p.h"

namespace now_or_later_test {
using namespace application;

using RemovedConnection = ApplicationTest;

TEST_F(RemovedConnection, IsPassedOverByTheEmitThatStandsBeforeIt) {
    QObject sender;
    QObject::connect(&sender, &QObject::objectNameChanged, [&] {
        log.push_back("first");
        sender.disconnect();
    });
    QObject::connect(&sender, &QObject::objectNameChanged, [&] { log.push_back("second"); });
    sender.setObjectName("renamed");
    EXPECT_EQ(log, Log{"first"});
}

class Listener : public QObject {
public:
    using QObject::sender;
};

using DirectCall = ApplicationTest;

TEST_F(DirectCall, KnowsItsSenderUntilItReturns) {
    QObject sender;
    Listener listener;
    const QObject *seen = nullptr;
    QObject::connect(&sender, &QObject::objectNameChanged, &listener,
                     [&] { seen = listener.sender(); });
    sender.setObjectName("renamed");
    EXPECT_EQ(seen, &sender);
    EXPECT_EQ(listener.sender(), nullptr);
}

TEST_F(DirectCall, LeavesTheSenderOfAnotherThreadsObjectAlone) {
    QObject sender;
    LoopThread thread;
    Listener *listener = thread.adopt(new Listener);
    const QObject *seenInItsThread = &sender;
    const auto slot = [&] { thread.run([&] { seenInItsThread = listener->sender(); }); };
    QObject::connect(&sender, &QObject::objectNameChanged, listener, slot, Qt::DirectConnection);
    sender.setObjectName("renamed");
    EXPECT_EQ(seenInItsThread, nullptr);
}

// No test can catch a receiver halfway through its deletion, so this one gives a false answer.
TEST_F(DirectCall, IsChosenByTheConnectionsRecordWithoutAskingTheReceiver) {
    QThread elsewhere;
    QObject foreigner;
    foreigner.moveToThread(&elsewhere);
    QObject sender;
    QObject receiver;
    QObject::connect(&sender, &QObject::objectNameChanged, &receiver,
                     [&] { log.push_back("called"); });

    auto &thread = QObjectPrivate::get(&receiver)->threadData;
    auto *trueThread = thread.exchange(QObjectPrivate::get(&foreigner)->threadData);
    sender.setObjectName("renamed");
    QCoreApplication::removePostedEvents(&receiver);
    thread = trueThread;
    EXPECT_EQ(log, Log{"called"}) << "the receiver was asked for its thread";
}

} // namespace now_or_later_test
