// What the brief asks for beyond the stage's own tests.
//
// The manifest leaves out MemberSlot.MayComeFromASecondBase. GCC's UBSan takes its valid call,
// through a member pointer that adjusts `this`, for a fault. The call is the slot object's, not the
// answer's.
#include "stage5/fixtures.h"

#include <memory>

namespace {

using StaticMetacall = void (*)(QObject *, QMetaObject::Call, int, void **);

/// Returns a table made by hand, for a subclass of @p base.
QMetaObject subclassOf(const QMetaObject &base, StaticMetacall staticMetacall) {
    QMetaObject made{};
    made.d = QObject::staticMetaObject.d;
    made.d.superdata = &base;
    made.d.static_metacall = staticMetacall;
    return made;
}

/// Returns the class in which resolve() finds `destroyed`, if it starts at @p start.
const QMetaObject *ownerOfDestroyed(const QMetaObject &start) {
    auto signal = &QObject::destroyed;
    const QtPrivate::SignalPointer pointer{&start, reinterpret_cast<void **>(&signal)};
    return pointer.resolve().enclosingMetaObject();
}

TEST(Resolve, StepsOverAClassWhoseStaticMetacallIsNull) {
    const QMetaObject bare = subclassOf(QObject::staticMetaObject, nullptr);
    EXPECT_EQ(ownerOfDestroyed(bare), &QObject::staticMetaObject);
}

TEST(Resolve, AsksEveryBaseHoweverFarUp) {
    const QMetaObject bare = subclassOf(Source::staticMetaObject, nullptr);
    EXPECT_EQ(ownerOfDestroyed(bare), &QObject::staticMetaObject);
}

TEST(Resolve, AsksWithNoObjectAndAnIdOfZeroAndTakesTheFirstAnswer) {
    const auto claimRowZero = [](QObject *object, QMetaObject::Call call, int id, void **argv) {
        EXPECT_EQ(object, nullptr);
        EXPECT_EQ(call, QMetaObject::IndexOfMethod);
        EXPECT_EQ(id, 0);
        *static_cast<int *>(argv[0]) = 0;
    };
    const QMetaObject eager = subclassOf(QObject::staticMetaObject, claimRowZero);
    EXPECT_EQ(ownerOfDestroyed(eager), &eager);
}

using FailedConnect = TemplateConnectTest;

TEST_F(FailedConnect, NamesTheSendersOwnClassIfThereIsASender) {
    const QObject *const nobody = nullptr;
    EXPECT_FALSE(QObject::connect(&s, &QObject::destroyed, nobody, [] {}));
    EXPECT_EQ(takeWarnings(), "QObject::connect(Source, Unknown): invalid nullptr parameter");
    EXPECT_FALSE(QObject::connect(&s, &QObject::setObjectName, &a, [] {}));
    EXPECT_EQ(takeWarnings(), "QObject::connect: signal not found in Source");
}

TEST_F(FailedConnect, WarnsOnceAndFreesTheSlotObjectIfBothEndsAreNull) {
    const QObject *const nobody = nullptr;
    const auto captured = std::make_shared<int>();
    EXPECT_FALSE(QObject::connect(nobody, &QObject::destroyed, nobody, [captured] {}));
    EXPECT_EQ(takeWarnings(), "QObject::connect(QObject, Unknown): invalid nullptr parameter");
    EXPECT_EQ(captured.use_count(), 1);
}

} // namespace
