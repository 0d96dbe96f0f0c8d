// Editing a list costs what it does in Qt, counted in copies and moves; and strings at the edges of
// the same operations. costs/allocations.cpp counts what strings cost.

#include "support/printers.h"

#include <QtCore/QList>
#include <QtCore/QStringList>

#include <gtest/gtest.h>

#include <climits>

namespace editing_test {

constexpr int length = 2000;
constexpr int fewPerElement = 20 * length; // Quadratic work is 50 times as much, or more.

struct Counted {
    static inline int transfers = 0;

    Counted(int value) : value(value) {}
    Counted(const Counted &other) : value(other.value) { ++transfers; }
    Counted &operator=(const Counted &other) {
        value = other.value;
        ++transfers;
        return *this;
    }

    int value;
};

class ListCost : public testing::Test {
protected:
    void SetUp() override {
        for (int i = 0; i < length; ++i)
            list.append(i);
        Counted::transfers = 0;
    }
    void TearDown() override { EXPECT_LT(Counted::transfers, fewPerElement); }

    QList<Counted> list;
};

TEST_F(ListCost, PrependingMovesFewElements) {
    for (int i = 1; i <= length; ++i)
        list.prepend(-i);
    EXPECT_EQ(list.first().value, -length);
    EXPECT_EQ(list.at(length).value, 0);
}

TEST_F(ListCost, GrowingAtBothEndsInTurnMovesFewElements) {
    for (int i = 1; i <= length; ++i) {
        list.prepend(-i);
        list.append(i);
    }
    EXPECT_EQ(list.first().value, -list.last().value);
}

TEST_F(ListCost, InsertingNearTheFrontMovesFewElements) {
    for (int i = 1; i <= length; ++i)
        list.insert(1, -i);
    EXPECT_EQ(list.at(0).value, 0);
    EXPECT_EQ(list.at(1).value, -length);
}

TEST_F(ListCost, RemovingNearEitherEndMovesFewElements) {
    while (list.size() > 2) {
        list.removeAt(1);
        list.removeAt(list.size() - 2);
    }
    EXPECT_EQ(list.first().value, 0);
    EXPECT_EQ(list.last().value, length - 1);
}

TEST_F(ListCost, ErasingInAWalkFromTheFrontMovesFewElements) {
    for (auto next = list.begin() + 1; next != list.end();)
        next = list.erase(next);
    EXPECT_EQ(list.size(), 1);
}

TEST_F(ListCost, AQueueMayRunBackwards) {
    for (int i = 0; i < length; ++i)
        list.prepend(list.takeLast());
    EXPECT_EQ(list.last().value, length - 1);
}

TEST_F(ListCost, ReservingALittleMoreEachTimeMovesFewElements) {
    for (int i = 0; i < length; ++i) {
        list.reserve(list.size() + 1);
        list.append(i);
    }
    EXPECT_EQ(list.size(), 2 * length);
}

template <typename Text>
void expectCutsWithinItself() {
    const auto chopped = [](Text text, int count) { return text.chop(count), text; };
    const auto truncated = [](Text text, int size) { return text.truncate(size), text; };
    EXPECT_EQ(chopped("abc", 1), "ab");
    EXPECT_EQ(chopped("abc", 9), "");
    EXPECT_EQ(chopped("abc", INT_MIN), "abc");
    EXPECT_EQ(truncated("abc", 9), "abc");
    EXPECT_EQ(truncated("abc", -1), "");
}

TEST(Cutting, ChopAndTruncateStayWithinTheText) {
    expectCutsWithinItself<QString>();
    expectCutsWithinItself<QByteArray>();
}

TEST(Cutting, ATextCanBeAddedToItself) {
    QByteArray bytes = "ab";
    EXPECT_EQ(bytes.prepend(bytes).prepend('<'), "<abab");
    EXPECT_EQ(QString("ab").insert(4, "c"), "ab  c");
}

TEST(IgnoringCase, ASearchStartsWhereItIsTold) {
    const QString text = "Word wORD";
    EXPECT_EQ(text.indexOf("word", 1, Qt::CaseInsensitive), 5);
    EXPECT_EQ(text.indexOf("word", -4, Qt::CaseInsensitive), 5);
    EXPECT_EQ(text.indexOf("word", 6, Qt::CaseInsensitive), -1);
    EXPECT_EQ(text.indexOf("word", 99, Qt::CaseInsensitive), -1);
    EXPECT_EQ(text.indexOf("", 9, Qt::CaseInsensitive), 9);
}

TEST(IgnoringCase, TheFirstDifferenceOrElseTheLengthDecidesTheOrder) {
    EXPECT_LT(QString::compare("az", "B", Qt::CaseInsensitive), 0);
    EXPECT_GT(QString::compare("Ab", "a", Qt::CaseInsensitive), 0);
    EXPECT_LT(QString::compare("a", "Ab", Qt::CaseInsensitive), 0);
    EXPECT_EQ(QString::compare("É", "é", Qt::CaseInsensitive), 0);
}

} // namespace editing_test
