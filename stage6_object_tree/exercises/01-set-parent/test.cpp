// What a parent sees, and may do, while it is told of a child.
#include "stage6/application.h"

namespace set_parent_test {
using namespace application;

using ChildEvents = ApplicationTest;

TEST_F(ChildEvents, AParentIsToldAfterItsListHasChanged) {
    Probe parent;
    parent.onEvent = [&](QEvent *event) {
        const std::string what = event->type() == QEvent::ChildAdded ? "added" : "removed";
        log.push_back(what + ", has " + std::to_string(parent.children().size()));
    };
    delete new QObject(&parent);
    EXPECT_EQ(log, (Log{"added, has 1", "removed, has 0"}));
}

TEST_F(ChildEvents, AChildIsOnOneListEvenIfItsOldParentPassesItOn) {
    Probe oldParent;
    QObject stranger;
    QObject newParent;
    QObject child(&oldParent);
    bool hasPassedItOn = false;
    oldParent.onEvent = [&](QEvent *) {
        if (!std::exchange(hasPassedItOn, true))
            child.setParent(&stranger);
    };
    child.setParent(&newParent);
    EXPECT_EQ(child.parent(), &newParent);
    EXPECT_EQ(newParent.children().size(), 1);
    EXPECT_EQ(stranger.children().size(), 0);
}

TEST_F(ChildEvents, TheParentThatItWasPassedOnToIsNotToldThatItLeaves) {
    Probe oldParent;
    Probe stranger;
    QObject child(&oldParent);
    bool hasPassedItOn = false;
    oldParent.onEvent = [&](QEvent *) {
        if (!std::exchange(hasPassedItOn, true))
            child.setParent(&stranger);
    };
    stranger.onEvent = [&](QEvent *event) {
        log.push_back(event->type() == QEvent::ChildAdded ? "added" : "removed");
    };
    child.setParent(nullptr);
    EXPECT_EQ(log, Log{"added"});
    EXPECT_EQ(stranger.children().size(), 0);
}

TEST_F(ChildEvents, TheOldParentsHandlerMayLeaveTheChildWithNoParent) {
    Probe oldParent;
    QObject newParent;
    QObject child(&oldParent);
    bool hasLetGo = false;
    oldParent.onEvent = [&](QEvent *) {
        if (!std::exchange(hasLetGo, true))
            child.setParent(nullptr);
    };
    child.setParent(&newParent);
    EXPECT_EQ(child.parent(), &newParent);
}

TEST_F(ChildEvents, TheNewParentIsRecordedAfterOneParentIsToldAndBeforeTheOther) {
    Probe oldParent;
    Probe newParent;
    QObject child(&oldParent);
    const auto state = [&] { return child.parent() == &newParent ? "recorded" : "not recorded"; };
    oldParent.onEvent = [&](QEvent *) { log.push_back(std::string("old told, ") + state()); };
    newParent.onEvent = [&](QEvent *) { log.push_back(std::string("new told, ") + state()); };
    child.setParent(&newParent);
    oldParent.onEvent = newParent.onEvent = nullptr;
    EXPECT_EQ(log, (Log{"old told, not recorded", "new told, recorded"}));
}

} // namespace set_parent_test
