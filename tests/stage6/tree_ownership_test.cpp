// Parents and children: the list, who deletes whom and in which order, and QPointer.
#include "support/journal.h"

#include <QObject>
#include <QPointer>

#include <gtest/gtest.h>

#include <functional>
#include <memory>

namespace tree_ownership_test {

/// Records `~name` when its destructor starts.
class Part : public QObject {
    Q_OBJECT

public:
    explicit Part(const char *name, QObject *parent = nullptr) : QObject(parent) {
        setObjectName(name);
    }
    ~Part() override {
        record('~' + objectName().toStdString());
        if (lastWish)
            lastWish();
    }

    std::function<void()> lastWish;

signals:
    void pinged();
};

std::string names(const QObjectList &objects) {
    std::string text;
    for (const QObject *object : objects)
        text += (text.empty() ? "" : " ") + (object ? object->objectName().toStdString() : "null");
    return text;
}

/// Starts with a root that has the children a, b and c.
class Family : public testing::Test {
protected:
    Family() { takeJournal(); }

    std::string deleteRoot() {
        owner.reset();
        return takeJournal();
    }

    Part other{"other"};
    std::unique_ptr<Part> owner = std::make_unique<Part>("root");
    Part *root = owner.get();
    Part *a = new Part("a", root);
    Part *b = new Part("b", root);
    Part *c = new Part("c", root);
};

using Children = Family;
using Ownership = Family;
using DestructorOrder = Family;
using WhileChildrenDie = Family;
using GuardedPointer = Family;

TEST_F(Children, AreListedInTheOrderTheyWereAdded) {
    EXPECT_EQ(names(root->children()), "a b c");
    EXPECT_EQ(a->parent(), root);
    EXPECT_EQ(root->parent(), nullptr);
    EXPECT_TRUE(a->children().isEmpty());
}

TEST_F(Children, SetParentMovesAChildToTheEndOfTheNewList) {
    c->setParent(&other);
    a->setParent(&other);
    EXPECT_EQ(names(root->children()), "b");
    EXPECT_EQ(names(other.children()), "c a");
    EXPECT_EQ(a->parent(), &other);
}

TEST_F(Children, SettingTheSameParentKeepsThePlace) {
    a->setParent(root);
    EXPECT_EQ(names(root->children()), "a b c");
}

TEST_F(Children, LeavingAndReturningGoesToTheEnd) {
    a->setParent(nullptr);
    EXPECT_EQ(a->parent(), nullptr);
    a->setParent(root);
    EXPECT_EQ(names(root->children()), "b c a");
}

TEST_F(Children, AHeldReferenceFollowsEveryChange) {
    const QObjectList &held = root->children();
    delete b;
    EXPECT_EQ(names(held), "a c");
    a->setParent(&other);
    EXPECT_EQ(names(held), "c");
    new Part("d", root);
    ASSERT_EQ(held.size(), 2);
    EXPECT_EQ(held.first(), c);
}

TEST_F(Children, AReferenceTakenWhileThereAreNoneSeesTheFirst) {
    const QObjectList &held = a->children();
    new Part("a1", a);
    EXPECT_EQ(names(held), "a1");
}

TEST_F(Children, AHeldReferenceToALongListNeverShowsAGap) {
    for (int i = 0; i < 500; ++i)
        new QObject(&other);
    const QObjectList &held = other.children();
    QObject *successor = held.at(251);
    delete held.at(250);
    EXPECT_EQ(held.size(), 499);
    EXPECT_EQ(held.at(250), successor);
}

TEST_F(Children, KeepTheirOrderWhenNobodyLooksBetweenRemovals) {
    QObjectList expected;
    for (int i = 0; i < 500; ++i)
        expected.append(new QObject(&other));
    for (int step = 0; step < 450; ++step) {
        delete expected.takeAt(step * 7 % expected.size());
        if (step % 3 == 0)
            expected.append(new QObject(&other));
    }
    EXPECT_TRUE(other.children() == expected);
}

TEST_F(Children, ACopyIsASnapshot) {
    const QObjectList snapshot = root->children();
    for (QObject *child : snapshot)
        child->setParent(&other);
    EXPECT_EQ(names(snapshot), "a b c");
    EXPECT_TRUE(root->children().isEmpty());
}

TEST_F(Children, KeepTheirOrderThroughManyScatteredRemovals) {
    QObject parent;
    QObjectList expected;
    for (int i = 0; i < 300; ++i)
        expected.append(new QObject(&parent));
    for (int step = 0; !expected.isEmpty(); ++step) {
        delete expected.takeAt(step * 7 % expected.size());
        if (step % 3 == 0)
            expected.append(new QObject(&parent));
        if (step % 5 == 0) {
            ASSERT_TRUE(parent.children() == expected) << "step " << step;
        }
    }
    EXPECT_TRUE(parent.children().isEmpty());
}

TEST_F(Ownership, AParentDeletesItsDescendantsDepthFirstInOrder) {
    new Part("a1", a);
    new Part("a2", a);
    EXPECT_EQ(deleteRoot(), "~root ~a ~a1 ~a2 ~b ~c");
}

TEST_F(Ownership, AChildDeletedFirstIsNotDeletedAgain) {
    delete a;
    EXPECT_EQ(deleteRoot(), "~a ~root ~b ~c");
}

TEST_F(Ownership, AChildWithoutAParentBelongsToTheCallerAgain) {
    b->setParent(nullptr);
    const std::unique_ptr<Part> orphan(b);
    EXPECT_EQ(deleteRoot(), "~root ~a ~c");
}

TEST_F(Ownership, ASubtreeMovesAsAWhole) {
    new Part("a1", a);
    a->setParent(c);
    EXPECT_EQ(deleteRoot(), "~root ~b ~c ~a ~a1");
}

TEST_F(Ownership, AStackChildDeclaredAfterItsParentIsSafe) {
    {
        Part window("window");
        const Part quit("quit", &window);
    }
    EXPECT_EQ(takeJournal(), "~quit ~window");
}

TEST_F(Ownership, AMemberMayBeAChildOfItsOwner) {
    struct Owner : Part {
        Owner() : Part("owner") {}
        Part member{"member", this};
    };
    { const Owner composite; }
    EXPECT_EQ(takeJournal(), "~member ~owner");
}

TEST_F(Ownership, AConstructorThatThrowsLeavesNothingBehind) {
    struct Failing : Part {
        explicit Failing(QObject *parent) : Part("failing", parent) {
            new Part("inner", this);
            throw 1;
        }
    };
    EXPECT_THROW(new Failing(root), int);
    EXPECT_EQ(takeJournal(), "~failing ~inner");
    EXPECT_EQ(names(root->children()), "a b c");
}

TEST_F(DestructorOrder, DestroyedComesAfterTheSubclassAndBeforeTheChildren) {
    QObject::connect(root, &QObject::destroyed,
                     [](QObject *dying) { record('[' + names(dying->children()) + ']'); });
    EXPECT_EQ(deleteRoot(), "~root [a b c] ~a ~b ~c");
}

TEST_F(DestructorOrder, GuardedPointersAreClearedJustBeforeDestroyed) {
    const QPointer<Part> guard = root;
    root->lastWish = [&] { record(guard ? "set" : "null"); };
    QObject::connect(root, &QObject::destroyed, [&] { record(guard ? "set" : "null"); });
    EXPECT_EQ(deleteRoot(), "~root set null ~a ~b ~c");
}

TEST_F(DestructorOrder, ConnectionsEndBeforeTheChildrenDie) {
    QObject::connect(a, &QObject::destroyed, root, [] { record("root-heard"); });
    QObject::connect(a, &QObject::destroyed, &other, [] { record("other-heard"); });
    EXPECT_EQ(deleteRoot(), "~root ~a other-heard ~b ~c");
}

TEST_F(DestructorOrder, AnObjectLeavesItsParentLast) {
    auto *grandchild = new Part("b1", b);
    grandchild->lastWish = [&] { record('[' + names(root->children()) + ']'); };
    delete b;
    EXPECT_EQ(takeJournal(), "~b ~b1 [a b c]");
    EXPECT_EQ(names(root->children()), "a c");
}

TEST_F(DestructorOrder, AChildSeesItsParentAsAPlainQObject) {
    a->lastWish = [&] {
        record(a->parent()->metaObject()->className());
        EXPECT_EQ(qobject_cast<Part *>(a->parent()), nullptr);
    };
    EXPECT_EQ(deleteRoot(), "~root ~a QObject ~b ~c");
}

TEST_F(DestructorOrder, AHandlerOfDestroyedMayRescueAChild) {
    QObject::connect(root, &QObject::destroyed, [&] { b->setParent(&other); });
    EXPECT_EQ(deleteRoot(), "~root ~a ~c");
}

TEST_F(WhileChildrenDie, OneMayDeleteALaterSibling) {
    a->lastWish = [&] { delete c; };
    EXPECT_EQ(deleteRoot(), "~root ~a ~c ~b");
}

TEST_F(WhileChildrenDie, ThatSiblingMayDeleteYetAnother) {
    a->lastWish = [&] { delete c; };
    c->lastWish = [&] { delete b; };
    EXPECT_EQ(deleteRoot(), "~root ~a ~c ~b");
}

TEST_F(WhileChildrenDie, OneMayRescueALaterSibling) {
    a->lastWish = [&] { b->setParent(&other); };
    EXPECT_EQ(deleteRoot(), "~root ~a ~c");
    EXPECT_EQ(names(other.children()), "b");
}

TEST_F(WhileChildrenDie, ANewSiblingIsDeletedToo) {
    a->lastWish = [&] { new Part("late", a->parent()); };
    EXPECT_EQ(deleteRoot(), "~root ~a ~b ~c ~late");
}

TEST_F(WhileChildrenDie, TheParentsListHoldsOnlyThoseStillToGo) {
    b->lastWish = [&] {
        QObjectList living = b->parent()->children();
        living.removeAll(nullptr); // Qt leaves a null in the place of each of the dead.
        record('[' + names(living) + ']');
    };
    EXPECT_EQ(deleteRoot(), "~root ~a ~b [c] ~c");
}

TEST_F(WhileChildrenDie, ASlotMayDeleteTheParentOfItsSender) {
    QObject::connect(a, &Part::pinged, [&] { owner.reset(); });
    QObject::connect(a, &Part::pinged, &other, [] { record("too-late"); });
    emit a->pinged();
    EXPECT_EQ(takeJournal(), "~root ~a ~b ~c");
}

TEST_F(GuardedPointer, ActsLikeAPointer) {
    QPointer<Part> guard;
    EXPECT_TRUE(guard.isNull());
    EXPECT_TRUE(guard == nullptr);
    guard = a;
    Part *raw = guard;
    EXPECT_EQ(raw, a);
    EXPECT_EQ(guard.data(), a);
    EXPECT_EQ(&*guard, a);
    EXPECT_EQ(guard->parent(), root);
    EXPECT_TRUE(guard == a && guard != b && guard == QPointer<Part>(a));
}

TEST_F(GuardedPointer, EveryCopyTurnsNullWhenTheParentDeletesTheObject) {
    const QPointer<Part> first = a;
    QPointer<Part> copy;
    copy = first;
    const QPointer<const QObject> independent = a;
    deleteRoot();
    EXPECT_TRUE(first.isNull());
    EXPECT_TRUE(copy.isNull());
    EXPECT_EQ(independent.data(), nullptr);
}

TEST_F(GuardedPointer, OwnsNothing) {
    QPointer<Part> guard = a;
    guard.clear();
    EXPECT_TRUE(guard.isNull());
    { const QPointer<Part> temporary = b; }
    EXPECT_EQ(takeJournal(), "");
}

TEST_F(GuardedPointer, WatchesOnlyItsLatestObject) {
    QPointer<Part> guard = a;
    guard = b;
    delete a;
    EXPECT_EQ(guard.data(), b);
}

TEST_F(GuardedPointer, CanBeSwapped) {
    QPointer<Part> first = a;
    QPointer<Part> second = b;
    first.swap(second);
    delete a;
    EXPECT_EQ(first.data(), b);
    EXPECT_TRUE(second.isNull());
}

TEST_F(GuardedPointer, TellsAnEmitterThatASlotDeletedIt) {
    QObject::connect(a, &Part::pinged, [&] { delete a; });
    const QPointer<Part> guard = a;
    emit a->pinged();
    EXPECT_FALSE(guard);
}

} // namespace tree_ownership_test

#include "tree_ownership_test.moc"
