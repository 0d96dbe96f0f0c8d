#include "support/printers.h"

#include <QtCore/QList>
#include <QtCore/QScopedPointer>
#include <QtCore/QVector>

#include <gtest/gtest.h>

#include <deque>
#include <memory>
#include <random>

namespace list_test {

class NeverDefined;

struct Counted {
    explicit Counted(int &alive) : alive(alive) { ++alive; }
    ~Counted() { --alive; }
    int &alive;
};

enum Style { Plain = 0, Bold = 1, Italic = 2, BoldItalic = 3, Underline = 4 };
Q_DECLARE_FLAGS(Styles, Style)
Q_DECLARE_OPERATORS_FOR_FLAGS(Styles)

using Ints = QList<int>;

TEST(List, AddsAtEitherEndAndInTheMiddle) {
    Ints list{2};
    list.append(4);
    list.prepend(1);
    list.insert(2, 3);
    list << 5 << Ints{6, 7};
    EXPECT_EQ(list, (Ints{1, 2, 3, 4, 5, 6, 7}));
}

TEST(List, FindsElements) {
    const Ints list{5, 6, 5};
    EXPECT_EQ(list.indexOf(5, 1), 2);
    EXPECT_EQ(list.indexOf(7), -1);
    EXPECT_EQ(list.lastIndexOf(5), 2);
    EXPECT_EQ(list.lastIndexOf(7), -1);
    EXPECT_EQ(list.count(5), 2);
    EXPECT_EQ(list.value(3, -1), -1);
    EXPECT_EQ(list.mid(1, 9), (Ints{6, 5}));
}

TEST(List, RemovesByValueAndByPosition) {
    Ints list{1, 2, 1, 3, 1, 4, 5};
    EXPECT_TRUE(list.removeOne(1));
    EXPECT_FALSE(list.removeOne(9));
    EXPECT_EQ(list.removeAll(1), 2);
    EXPECT_EQ(list.takeAt(1), 3);
    EXPECT_EQ(list.takeFirst(), 2);
    EXPECT_EQ(list.takeLast(), 5);
    EXPECT_EQ(list, Ints{4});
}

TEST(List, ACopyIsIndependent) {
    const Ints original{1, 2};
    Ints copy = original;
    copy[0] = 9;
    EXPECT_EQ(original.first(), 1);
    EXPECT_NE(copy, original);
}

TEST(List, ItsOwnElementsAreSafeArguments) {
    const QString text = "long enough to live on the heap";
    QList<QString> list{text};
    for (int i = 0; i < 20; ++i)
        list.append(list.first());
    list += list;
    EXPECT_EQ(list.count(text), 42);
    list.insert(1, "other");
    EXPECT_EQ(list.removeAll(list.first()), 42);
}

TEST(List, RemovingTheFirstElementMovesNoOther) {
    Ints list{1, 2, 3};
    const int *last = &list.last();
    list.removeFirst();
    list.removeOne(2);
    EXPECT_EQ(&list.first(), last);
}

TEST(List, ARemovedElementIsDestroyedAtOnce) {
    const auto shared = std::make_shared<int>();
    QList<std::shared_ptr<int>> list{shared, shared, shared, shared};
    list.removeFirst();
    list.removeAt(1);
    EXPECT_EQ(shared.use_count(), 3);
    list.clear();
    EXPECT_EQ(shared.use_count(), 1);
}

TEST(List, AgreesWithADequeOverRandomEdits) {
    std::mt19937 random(1);
    QList<std::string> list;
    std::deque<std::string> model;
    for (int step = 0; step < 2000; ++step) {
        const int position = static_cast<int>(random() % (model.size() + 1));
        if (position < list.size() && random() % 2 == 0) {
            list.removeAt(position);
            model.erase(model.begin() + position);
        } else {
            list.insert(position, std::to_string(step));
            model.insert(model.begin() + position, std::to_string(step));
        }
        ASSERT_TRUE(std::equal(list.begin(), list.end(), model.begin(), model.end())) << step;
    }
}

TEST(List, HoldsBoolsAndPointersToIncompleteTypes) {
    QVector<bool> flags(2, false);
    bool &second = flags[1];
    second = true;
    EXPECT_EQ(flags.indexOf(true), 1);
    EXPECT_TRUE(QList<NeverDefined *>{nullptr}.contains(nullptr));
}

TEST(List, ForeachWalksACopy) {
    Ints list{1, 2};
    foreach (int value, list)
        list.append(value * 10);
    EXPECT_EQ(list, (Ints{1, 2, 10, 20}));
}

TEST(List, DeleteAllDeletesThePointeesAndKeepsThePointers) {
    int alive = 0;
    const QList<Counted *> list{new Counted(alive), new Counted(alive)};
    qDeleteAll(list);
    EXPECT_EQ(alive, 0);
    EXPECT_EQ(list.size(), 2);
}

TEST(ScopedPointer, DeletesWhatItStillOwns) {
    int alive = 0;
    Counted *taken = nullptr;
    {
        const QScopedPointer<Counted> kept(new Counted(alive));
        QScopedPointer<Counted> released(new Counted(alive));
        taken = released.take();
        EXPECT_TRUE(released.isNull());
    }
    EXPECT_EQ(alive, 1);
    delete taken;
}

TEST(Flags, CombineWithoutLosingTheirType) {
    constexpr auto styles = Bold | Underline;
    static_assert(std::is_same_v<decltype(styles), const Styles>);
    static_assert(!std::is_convertible_v<int, Styles>);
    EXPECT_EQ(int(styles), 5);
    EXPECT_EQ(int(styles & ~Bold), 4);
    EXPECT_EQ(int(styles ^ BoldItalic), 6);
    EXPECT_FALSE(styles & Italic);
}

TEST(Flags, TestFlagNeedsEveryBitAndZeroMeansNone) {
    Styles styles;
    EXPECT_TRUE(styles.testFlag(Plain));
    styles |= Bold;
    EXPECT_FALSE(styles.testFlag(Plain));
    EXPECT_FALSE(styles.testFlag(BoldItalic));
    EXPECT_TRUE(styles.setFlag(Italic).testFlag(BoldItalic));
    EXPECT_EQ(int(styles.setFlag(Bold, false)), 2);
}

TEST(Numbers, BoundAndRound) {
    EXPECT_EQ(qBound(1, 5, 3), 3);
    EXPECT_EQ(qBound(1, 0, 3), 1);
    EXPECT_EQ(qRound(2.5), 3);
    EXPECT_EQ(qRound(-2.5), -2);
    EXPECT_EQ(qRound(-2.6), -3);
    EXPECT_TRUE(qFuzzyCompare(0.1 + 0.2, 0.3));
    EXPECT_FALSE(qFuzzyCompare(0.3001, 0.3));
}

} // namespace list_test
