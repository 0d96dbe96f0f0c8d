// Sets a thread's two counters by hand, to try each level against each depth.
#include "stage6/application.h"

#include "ground/threaddata_p.h"

namespace delete_later_test {
using namespace application;

/// Runs @p action as if inside so many calls of exec() and of sendEvent().
void atDepth(int loops, int handlers, const Action &action) {
    QThreadData &thread = *QThreadData::current();
    thread.loopLevel = loops;
    thread.scopeLevel = handlers;
    action();
    thread.loopLevel = thread.scopeLevel = 0;
}

using Request = std::function<void(QObject *)>;

Request askedAt(int loops, int handlers) {
    return [=](QObject *object) { atDepth(loops, handlers, [=] { object->deleteLater(); }); };
}

bool turnDeletes(const Request &request, int loops, int handlers, int type) {
    const QPointer<QObject> object = new QObject;
    request(object);
    atDepth(loops, handlers, [=] { QCoreApplication::sendPostedEvents(nullptr, type); });
    const bool isDeleted = object.isNull();
    delete object.data();
    return isDeleted;
}

/// Returns the depths, up to 5, at which a turn that asks for @p type serves @p request.
Numbers depthsThatDelete(const Request &request, int type = QEvent::None) {
    Numbers depths;
    for (int depth = 0; depth <= 5; ++depth) {
        const bool deletes = turnDeletes(request, depth, 0, type);
        for (int handlers = 1; handlers <= depth; ++handlers) {
            EXPECT_EQ(turnDeletes(request, depth - handlers, handlers, type), deletes)
                << "only the sum counts, here " << depth - handlers << " + " << handlers;
        }
        if (deletes)
            depths.push_back(depth);
    }
    return depths;
}

using DeleteLevels = ApplicationTest;

TEST_F(DeleteLevels, ARequestIsServedAtEveryDepthBelowItsOwn) {
    EXPECT_EQ(depthsThatDelete(askedAt(0, 1)), (Numbers{0}));
    EXPECT_EQ(depthsThatDelete(askedAt(1, 1)), (Numbers{0, 1}));
    EXPECT_EQ(depthsThatDelete(askedAt(1, 2)), (Numbers{0, 1, 2}));
    EXPECT_EQ(depthsThatDelete(askedAt(2, 2)), (Numbers{0, 1, 2, 3}));
}

TEST_F(DeleteLevels, InALoopNoHandlerCountsAsOne) {
    EXPECT_EQ(depthsThatDelete(askedAt(1, 0)), (Numbers{0, 1}));
    EXPECT_EQ(depthsThatDelete(askedAt(2, 0)), (Numbers{0, 1, 2}));
}

TEST_F(DeleteLevels, LevelZeroIsServedInsideAnyLoopOrHandler) {
    EXPECT_EQ(depthsThatDelete(askedAt(0, 0)), (Numbers{1, 2, 3, 4, 5}));
}

TEST_F(DeleteLevels, ARequestFromAnotherThreadHasLevelZeroHoweverDeepEitherIs) {
    const Request fromAnotherThread = [](QObject *object) {
        ActionThread other;
        other.action = [=] { askedAt(1, 1)(object); };
        atDepth(1, 2, [&] { other.startAndWait(); });
    };
    EXPECT_EQ(depthsThatDelete(fromAnotherThread), (Numbers{1, 2, 3, 4, 5}));
}

TEST_F(DeleteLevels, AskingByNameAddsTheRequestsOwnDepthAndNoGreater) {
    EXPECT_EQ(depthsThatDelete(askedAt(1, 1), QEvent::DeferredDelete), (Numbers{0, 1, 2}));
    EXPECT_EQ(depthsThatDelete(askedAt(0, 0), QEvent::DeferredDelete), (Numbers{0, 1, 2, 3, 4, 5}));
}

} // namespace delete_later_test
