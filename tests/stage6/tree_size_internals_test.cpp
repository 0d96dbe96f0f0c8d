// Trees that are too deep for recursion, or too wide to shift.

#include <QObject>

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace tree_size {

// A sanitizer pads each stack frame to several times its size.
#ifdef MINIQT_SANITIZED
constexpr int SanitizerStackFactor = 4;
#else
constexpr int SanitizerStackFactor = 1;
#endif

// Each object is the only child of the one before it.
std::vector<QObject *> makeChain(int depth) {
    std::vector<QObject *> chain{new QObject};
    while (static_cast<int>(chain.size()) <= depth)
        chain.push_back(new QObject(chain.back()));
    return chain;
}

int lineCount = 0;
QString lastLine;

void countLine(QtMsgType, const QMessageLogContext &, const QString &line) {
    ++lineCount;
    lastLine = line;
}

TEST(DeepTree, CanBeSearchedAndDumpedWithoutRecursion) {
    constexpr int Depth = 200'000; // at any frame size, more than a stack of 8 MiB holds
    const std::vector<QObject *> chain = makeChain(Depth);
    chain.back()->setObjectName("leaf");

    EXPECT_EQ(chain.front()->findChild<QObject *>("leaf"), chain.back());
    EXPECT_EQ(chain.front()->findChildren<QObject *>().size(), Depth);

    lineCount = 0;
    const QtMessageHandler previous = qInstallMessageHandler(countLine);
    chain.front()->dumpObjectTree();
    qInstallMessageHandler(previous);
    EXPECT_EQ(lineCount, Depth + 1);
    EXPECT_EQ(lastLine.toStdString(), "[depth 200000] QObject::leaf ");

    qDeleteAll(chain.rbegin(), chain.rend());
}

TEST(DeepTree, CanBeDeletedFromTheRootAtTwentyThousandLevels) {
    const std::vector<QObject *> chain = makeChain(20'000 / SanitizerStackFactor);
    bool isLeafDeleted = false;
    QObject::connect(chain.back(), &QObject::destroyed, [&] { isLeafDeleted = true; });
    delete chain.front();
    EXPECT_TRUE(isLeafDeleted);
}

TEST(WideTree, AHeldListIsRightWheneverItIsLookedAt) {
    QObject root;
    const QObjectList &held = root.children();
    std::vector<QObject *> expected;
    std::mt19937 random(1);
    for (int round = 0; round < 40; ++round) {
        for (int added = random() % 1500; added > 0; --added)
            expected.push_back(new QObject(&root));
        for (auto removed = random() % (expected.size() + 1); removed > 0; --removed) {
            const auto victim = expected.begin() + random() % expected.size();
            delete *victim;
            expected.erase(victim);
        }
        ASSERT_EQ(held.size(), static_cast<int>(expected.size()));
        ASSERT_TRUE(std::equal(held.begin(), held.end(), expected.begin()));
    }
}

} // namespace tree_size
