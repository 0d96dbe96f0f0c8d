// A const function may be called by many threads at once, however lazy it is. These are at their
// sharpest under ThreadSanitizer.
#include "application.h"

#include <QState>

#include <array>
#include <memory>
#include <thread>

namespace shared_reading_test {
using namespace application;

/// Returns what @p read gives in each of two threads that begin together.
template <typename Read>
auto readTwice(const Read &read) {
    std::array<decltype(read()), 2> results{};
    Gate start;
    const auto reader = [&](int index) {
        start.wait();
        results[index] = read();
    };
    std::thread first(reader, 0);
    std::thread second(reader, 1);
    start.open();
    first.join();
    second.join();
    return results;
}

TEST(SharedReading, BothSeeTheChildrenThatAreLeft) {
    for (int round = 0; round < 10; ++round) {
        QObject parent;
        const QObjectList &held = parent.children();
        std::vector<QObject *> kept;
        std::vector<std::unique_ptr<QObject>> doomed;
        for (int index = 0; index < 3000; ++index) {
            kept.push_back(new QObject(&parent));
            if (index % 30 == 0)
                doomed.push_back(std::make_unique<QObject>(&parent));
        }
        doomed.clear();
        for (const auto &seen : readTwice([&] { return std::vector(held.begin(), held.end()); }))
            ASSERT_TRUE(seen == kept);
    }
}

TEST(SharedReading, BothGetTheSameListOfALeafWhileTheTreeIsSearched) {
    QObject root;
    for (int index = 0; index < 500; ++index)
        new QObject(&root);
    const auto lists = readTwice([&] {
        std::vector<const QObjectList *> found;
        for (const QObject *leaf : root.findChildren<QObject *>())
            found.push_back(&leaf->children());
        return found;
    });
    EXPECT_EQ(lists[0].size(), 500U);
    EXPECT_TRUE(lists[0] == lists[1]);
}

TEST(SharedReading, BothMayMakeTheFirstGuardOfAnObject) {
    auto root = std::make_unique<QObject>();
    for (int index = 0; index < 500; ++index)
        new QObject(root.get());
    const auto guards = readTwice([&] {
        return std::vector<QPointer<QObject>>(root->children().begin(), root->children().end());
    });
    EXPECT_TRUE(guards[0] == guards[1]);
    EXPECT_EQ(guards[0].back(), root->children().last());
    root.reset();
    for (const auto &ofOneThread : guards)
        EXPECT_TRUE(ofOneThread == std::vector<QPointer<QObject>>(500));
}

TEST(GuardConversions, AGuardOfASubclassCanBeAssignedAndCompared) {
    const QPointer<QState> derived = new QState;
    QPointer<QObject> base;
    QPointer<const QObject> constant;
    base = derived;
    constant = base;
    EXPECT_TRUE(base == derived);
    EXPECT_EQ(constant.data(), derived.data());
    delete derived.data();
    EXPECT_TRUE(base.isNull() && constant.isNull());
}

TEST(GuardConversions, EveryWayToSayNullClearsOne) {
    QObject object;
    QPointer<QObject> guards[] = {&object, &object, &object};
    guards[0] = nullptr;
    guards[1] = {};
    guards[2] = QPointer<QState>();
    for (const QPointer<QObject> &guard : guards)
        EXPECT_TRUE(guard.isNull());
}

TEST(GuardConversions, CopiesAreIndependentAndMayOutliveTheObject) {
    auto object = std::make_unique<QObject>();
    QPointer<QObject> original = object.get();
    QPointer<QObject> copy = original;
    QPointer<QObject> empty;
    original.clear();
    swap(copy, empty);
    EXPECT_TRUE(copy.isNull());
    EXPECT_EQ(empty, object.get());
    object.reset();
    copy = empty;
    EXPECT_TRUE(copy.isNull());
}

} // namespace shared_reading_test
