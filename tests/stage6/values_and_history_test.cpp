// Points, sizes and rectangles; several values for a key; scope guards; history states.
#include "application.h"

#include <QAbstractTransition>
#include <QByteArrayList>
#include <QDebug>
#include <QHistoryState>
#include <QMultiHash>
#include <QMultiMap>
#include <QRect>
#include <QScopeGuard>
#include <QStateMachine>

namespace values_and_history {

using application::Log;

template <typename... Values>
std::string shown(const Values &...values) {
    QString text;
    (QDebug(&text) << ... << values);
    return text.trimmed().toStdString();
}

class Window : public QObject {
    Q_OBJECT
    Q_PROPERTY(QSize size MEMBER size NOTIFY resized)

public:
    QSize size;

Q_SIGNALS:
    void resized(const QSize &size);
};

TEST(Geometry, PointsAndSizesDoArithmetic) {
    QPoint point(3, -4);
    point += QPoint(1, 1);
    EXPECT_EQ(shown(point, -point, point * 1.4, point / 3, point.manhattanLength(), QPoint()),
              "QPoint(4,-3) QPoint(-4,3) QPoint(6,-4) QPoint(1,-1) 7 QPoint(0,0)");
    EXPECT_EQ(shown(QPointF(0.5, 1) + point, QPointF(1.6, 2.2).toPoint(),
                    QPointF::dotProduct(point, point)),
              "QPointF(4.5,-2) QPoint(2,2) 25");
    EXPECT_TRUE(QPointF(0.1 + 0.2, 0) == QPointF(0.3, 0));
    EXPECT_TRUE(QPoint(2000000000, 0) != QPoint(2000000001, 0));
    EXPECT_EQ(shown(QSize(), QSize().isValid(), QSize(0, 2).isEmpty(), QSizeF(QSize(3, 4)) / 2),
              "QSize(-1, -1) false true QSizeF(1.5, 2)");
    EXPECT_EQ(shown(QSize(1, 9).expandedTo({5, 5}), QSize(1, 9).boundedTo({5, 5}).transposed()),
              "QSize(5, 9) QSize(5, 1)");
}

TEST(Geometry, ARectangleEndsAtItsLastCell) {
    const QRect rect(1, 2, 4, 3);
    EXPECT_EQ(
        shown(rect, rect.bottomRight(), rect.center(), rect.contains(4, 4), rect.contains(5, 4)),
        "QRect(1,2 4x3) QPoint(4,4) QPoint(2,3) true false");
    const QRect moved = rect.translated(3, 1);
    EXPECT_EQ(shown(rect.intersected(moved), rect.united(moved), rect.adjusted(1, 1, -1, 0)),
              "QRect(4,3 1x2) QRect(1,2 7x4) QRect(2,3 2x2)");
    EXPECT_EQ(shown(rect.intersects(rect.translated(4, 0)), rect.contains(moved), rect.united({})),
              "false false QRect(1,2 4x3)");
}

TEST(Geometry, VariantsHoldCompareAndConvertThem) {
    const QVariantList values{QPoint(3, 4), QSizeF(1.6, 2), QRect(0, 0, 4, 3)};
    EXPECT_EQ(shown(values), "(QVariant(QPoint, QPoint(3,4)), QVariant(QSizeF, QSizeF(1.6, 2)), "
                             "QVariant(QRect, QRect(0,0 4x3)))");
    EXPECT_EQ(values[0].type(), QVariant::Point);
    EXPECT_EQ(
        shown(values[0].toPointF(), values[1].toSize(), values[2].toRect(), values[0].toSize()),
        "QPointF(3,4) QSize(2, 2) QRect(0,0 4x3) QSize(-1, -1)");
    EXPECT_TRUE(values[2] == QRect(0, 0, 4, 3));
    EXPECT_FALSE(values[2] == QRect(0, 0, 4, 4));
}

using GeometryInObjects = application::ApplicationTest;

TEST_F(GeometryInObjects, ASizeIsAPropertyAndAQueuedArgument) {
    Window window;
    QObject::connect(
        &window, &Window::resized, &window, [this](QSize size) { log.push_back(shown(size)); },
        Qt::QueuedConnection);
    EXPECT_TRUE(window.setProperty("size", QSizeF(640, 480)));
    EXPECT_TRUE(window.setProperty("size", QSize(640, 480)));
    QCoreApplication::processEvents();
    EXPECT_EQ(log, Log{"QSize(640, 480)"});
    EXPECT_EQ(shown(window.property("size")), "QVariant(QSize, QSize(640, 480))");
}

TEST(SeveralValues, TheNewestOfAKeyComesFirst) {
    QMultiMap<int, char> map{{2, 'a'}, {1, 'b'}, {2, 'c'}};
    map.insert(2, 'a');
    EXPECT_EQ(shown(map), "QMap((1, b)(2, a)(2, c)(2, a))");
    EXPECT_EQ(shown(map.size(), map.keys(), map.uniqueKeys(), map.values(2), map.count(2, 'a')),
              "4 (1, 2, 2, 2) (1, 2) (a, c, a) 2");
    const auto range = qAsConst(map).equal_range(2);
    EXPECT_EQ(std::string(range.first, range.second), "aca");
    map.replace(2, 'd');
    EXPECT_EQ(map.take(2), 'd');
    EXPECT_EQ(map.remove(1, 'b'), 1);
    EXPECT_EQ(shown(map, map.contains(1), map.value(1, '?')), "QMap((2, c)(2, a)) false ?");
}

TEST(SeveralValues, CanBeErasedDuringAWalk) {
    QMultiHash<QString, int> hash{{"a", 1}, {"a", 2}, {"a", 3}, {"a", 4}, {"b", 5}};
    for (auto item = hash.begin(); item != hash.constEnd();)
        item = *item % 2 ? hash.erase(item) : std::next(item);
    EXPECT_EQ(shown(hash), R"(QHash(("a", 4)("a", 2)))");
    EXPECT_EQ(hash.remove("a"), 2);
    EXPECT_TRUE(hash.isEmpty());
}

TEST(ByteArrayLists, Join) {
    const QByteArrayList words{"a", "", "b"};
    EXPECT_EQ(shown(words.join(", "), words.join('-'), words.join(), QByteArrayList().join(',')),
              R"("a, , b" "a--b" "ab" "")");
}

TEST(ScopeGuards, CallOnceUnlessDismissed) {
    int calls = 0;
    {
        auto first = qScopeGuard([&] { ++calls; });
        const auto heir = std::move(first);
        auto dismissed = qScopeGuard([&] { calls += 10; });
        dismissed.dismiss();
        EXPECT_EQ(calls, 0);
    }
    EXPECT_EQ(calls, 1);
}

/// `work` holds `wash` and `spin`, which holds `slow` and `fast`. The machine starts in `pause`.
class HistoryStates : public application::ApplicationTest {
protected:
    HistoryStates() {
        machine.setInitialState(pause);
        work->setInitialState(wash);
        spin->setInitialState(slow);
        history->setObjectName("history");
        pause->addTransition(&panel, &QObject::objectNameChanged, history);
        slow->addTransition(&panel, &QObject::objectNameChanged, fast);
        work->addTransition(&panel, &QObject::objectNameChanged, pause);
        machine.start();
        application::spinLoop();
    }

    QState *addState(const char *name, QState *parent) {
        auto *state = new QState(parent);
        QObject::connect(state, &QState::entered, [this, name] { log.emplace_back(name); });
        return state;
    }

    /// Returns the states that the last of so many @p presses enters.
    Log press(int presses = 1) {
        while (presses-- > 0) {
            log.clear();
            panel.setObjectName(panel.objectName() + '.');
            application::spinLoop();
        }
        return log;
    }

    QObject panel;
    QStateMachine machine;
    QState *pause = addState("pause", &machine);
    QState *work = addState("work", &machine);
    QState *wash = addState("wash", work);
    QState *spin = addState("spin", work);
    QState *slow = addState("slow", spin);
    QState *fast = addState("fast", spin);
    QHistoryState *history = new QHistoryState(work);
};

TEST_F(HistoryStates, AShallowOneStartsTheChildAfresh) {
    history->setDefaultState(spin);
    EXPECT_EQ(press(), (Log{"work", "spin", "slow"}));
    history->setDefaultState(wash);
    EXPECT_EQ(press(3), (Log{"work", "spin", "slow"}));
    EXPECT_FALSE(history->active());
}

TEST_F(HistoryStates, ADeepOneReturnsToTheInnermostStateUntilARestart) {
    history->setHistoryType(QHistoryState::DeepHistory);
    history->setDefaultState(spin);
    EXPECT_EQ(press(4), (Log{"work", "spin", "fast"}));
    machine.stop();
    application::spinLoop();
    machine.start();
    application::spinLoop();
    EXPECT_EQ(press(), (Log{"work", "spin", "slow"}));
}

TEST_F(HistoryStates, OneMayBeTheInitialState) {
    history->setDefaultState(spin);
    work->setInitialState(history);
    pause->transitions().first()->setTargetState(work);
    EXPECT_EQ(press(), (Log{"work", "spin", "slow"}));
}

TEST_F(HistoryStates, OneWithNowhereToLeadStopsTheMachine) {
    history->setDefaultState(pause);
    EXPECT_TRUE(warnedOnce("QHistoryState::setDefaultState: state "));
    press();
    // Qt says it twice, and MiniQt once.
    EXPECT_EQ(messages.warnings().at(0), "Unrecoverable error detected in running state machine: "
                                         "Missing default state in history state 'history'");
    messages.clear();
    EXPECT_EQ(machine.error(), QStateMachine::NoDefaultStateInHistoryStateError);
    EXPECT_FALSE(machine.isRunning());
}

} // namespace values_and_history

#include "values_and_history_test.moc"
