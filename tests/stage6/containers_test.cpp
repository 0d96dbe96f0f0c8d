// The containers and smart pointers that programs use beside the object model.

#include <QtCore/QCoreApplication>
#include <QtCore/QDebug>
#include <QtCore/QQueue>
#include <QtCore/QStack>

#include <gtest/gtest.h>

#include <deque>
#include <list>
#include <map>

namespace containers {

template <typename T>
std::string shown(const T &value) {
    QString text;
    QDebug(&text).nospace() << value;
    return text.toStdString();
}

struct Cell {
    int row;
    bool operator==(const Cell &other) const { return row == other.row; }
};

uint qHash(const Cell &cell) {
    return cell.row % 2;
}

QDebug operator<<(QDebug debug, const Cell &cell) {
    debug.nospace() << cell.row;
    return debug.space();
}

class Store : public QObject, public QEnableSharedFromThis<Store> {
    Q_OBJECT
    Q_PROPERTY(QVariantMap settings MEMBER settings)

public:
    QVariantMap settings;

signals:
    void changed(const QVariantMap &settings, const QSet<int> &rows, QSharedPointer<QObject> by);
};

struct Record : QSharedData {
    int number = 1;
};

TEST(Containers, AMapKeepsOneValueForEachKeyInOrder) {
    QMap<int, int> map{{5, 50}, {1, 10}, {5, 55}};
    map[3] += 30;
    EXPECT_EQ(shown(map), "QMap((1, 10)(3, 30)(5, 55))");
    EXPECT_EQ(map.lastKey(), 5);
    EXPECT_EQ(map.lowerBound(3).key(), 3);
    EXPECT_EQ(map.upperBound(3).key(), 5);
    EXPECT_EQ(map.value(4, -1), -1);
    EXPECT_EQ(map.key(30), 3);

    const QMap<int, int> copy = map;
    EXPECT_TRUE(copy == map);
    EXPECT_EQ(map.take(3), 30);
    EXPECT_EQ(map.remove(3), 0);
    EXPECT_TRUE(map.find(3) == map.constEnd());
    EXPECT_EQ(shown(map.keys()), "(1, 5)");
    EXPECT_EQ(shown(copy.values()), "(10, 30, 55)");
}

TEST(Containers, JavaIteratorsWalkBothWaysAndRemove) {
    QMap<int, int> map{{1, 10}, {2, 20}, {3, 30}};
    QMapIterator<int, int> before(map);
    for (QMutableMapIterator<int, int> item(map); item.hasNext();) {
        if (item.next().key() == 2)
            item.remove();
        else
            item.setValue(item.value() + 1);
    }
    EXPECT_EQ(shown(map), "QMap((1, 11)(3, 31))");
    before.toBack();
    EXPECT_EQ(before.previous().value(), 30);
    EXPECT_EQ(before.peekPrevious().key(), 2);

    QList<int> list{1, 2, 2, 3};
    for (QMutableListIterator<int> item(list); item.findNext(2);)
        item.remove();
    EXPECT_EQ(shown(list), "(1, 3)");
}

TEST(Containers, AHashTellsCollidingKeysApart) {
    QHash<Cell, int> hash;
    for (int row = 0; row < 6; ++row)
        hash.insert({row}, row * row);
    hash.remove({2});
    EXPECT_EQ(hash.size(), 5);
    EXPECT_EQ(hash.value({4}), 16);
    EXPECT_FALSE(hash.contains({2}));
}

TEST(Containers, AnElementThatTurnsSpacesOnAffectsTheRestOfItsContainer) {
    EXPECT_EQ(shown(QList<Cell>{{1}, {2}}), "(1 ,  2 ) ");
    EXPECT_EQ(shown(QMap<int, Cell>{{0, {1}}}), "QMap((0, 1 ) ) ");
}

TEST(Containers, SetsCombine) {
    const QSet<int> low{1, 2, 2};
    const QSet<int> high{2, 3};
    EXPECT_EQ(shown(low & high), "QSet(2)");
    EXPECT_EQ(shown(low - high), "QSet(1)");
    EXPECT_TRUE((low | high) == QSet<int>({3, 2, 1}));
}

TEST(Containers, AQueueGivesTheOldestAndAStackTheNewest) {
    QQueue<int> queue;
    QStack<int> stack;
    for (const int number : {1, 2, 3}) {
        queue.enqueue(number);
        stack.push(number);
    }
    EXPECT_EQ(queue.dequeue(), 1);
    EXPECT_EQ(stack.pop(), 3);
    EXPECT_EQ(shown(qMakePair(queue, stack)), "QPair((2, 3),QVector(1, 2))");
}

TEST(Containers, AVariantHoldsAMapOrAHash) {
    Store store;
    ASSERT_TRUE(store.setProperty("settings", QVariantHash{{"size", 3}}));
    const QVariant settings = store.property("settings");
    EXPECT_EQ(settings.type(), QVariant::Map);
    EXPECT_EQ(shown(settings), "QVariant(QVariantMap, QMap((\"size\", QVariant(int, 3))))");
    EXPECT_EQ(shown(settings.toHash()), "QHash((\"size\", QVariant(int, 3)))");
    EXPECT_TRUE(settings == QVariant(QVariantMap{{"size", 3}}));
    EXPECT_TRUE(QVariant(3).toMap().isEmpty());
}

TEST(Containers, TheyHaveTypeIdsWithoutBeingDeclared) {
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<QPair<int, bool>>()), "QPair<int,bool>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<QMap<int, int>>()), "QMap<int,int>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<std::vector<int>>()), "std::vector<int>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<std::list<int>>()), "std::list<int>");
    EXPECT_STREQ(QMetaType::typeName(qMetaTypeId<std::map<int, int>>()), "std::map<int,int>");
    EXPECT_FALSE(QMetaTypeId<std::deque<int>>::Defined);
    EXPECT_FALSE((QMetaTypeId<std::multimap<int, int>>::Defined));
}

class HelpersInALoop : public testing::Test {
    int m_argc = 0;
    QCoreApplication m_application{m_argc, nullptr};
};

TEST_F(HelpersInALoop, TheyCanBeQueued) {
    Store store;
    std::string received;
    QObject::connect(
        &store, &Store::changed, &store,
        [&](const QVariantMap &map, const QSet<int> &rows, const QSharedPointer<QObject> &by) {
            received = shown(map.keys()) + shown(rows) + by->metaObject()->className();
        },
        Qt::QueuedConnection);
    emit store.changed({{"a", 1}}, {7}, QSharedPointer<QObject>::create());
    QCoreApplication::sendPostedEvents();
    EXPECT_EQ(received, "(\"a\")QSet(7)QObject");
}

TEST_F(HelpersInALoop, OwnersCanDeleteLater) {
    int destroyed = 0;
    {
        const QSharedPointer<QObject> shared(new QObject, &QObject::deleteLater);
        const QScopedPointer<QObject, QScopedPointerDeleteLater> scoped(new QObject);
        for (QObject *object : {shared.data(), scoped.data()})
            QObject::connect(object, &QObject::destroyed, [&] { ++destroyed; });
    }
    EXPECT_EQ(destroyed, 0);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    EXPECT_EQ(destroyed, 2);
}

TEST(SharedPointer, AWeakPointerTurnsNullWithTheLastOwner) {
    QSharedPointer<QObject> first = QSharedPointer<Store>::create();
    const QWeakPointer<QObject> weak = first;
    QSharedPointer<Store> second = first.objectCast<Store>()->sharedFromThis();
    EXPECT_TRUE(first == second);
    EXPECT_TRUE(first.dynamicCast<QCoreApplication>().isNull());
    first.clear();
    EXPECT_TRUE(weak.toStrongRef() == second.data());
    second = nullptr;
    EXPECT_TRUE(weak.isNull());
    EXPECT_EQ(shown(first), "QSharedPointer(QObject(0x0))");
}

TEST(SharedData, AWriteDetaches) {
    const QSharedDataPointer<Record> original(new Record);
    QSharedDataPointer<Record> copy = original;
    EXPECT_EQ(copy.constData(), original.constData());
    copy->number = 2;
    EXPECT_EQ(original->number, 1);
    copy = new Record;
    EXPECT_EQ(copy->number, 1);
}

} // namespace containers

#include "containers_test.moc"
