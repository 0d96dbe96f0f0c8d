// What the book says of Qt 6 without showing a run.
#define QT_NO_CONTEXTLESS_CONNECT

#include "../../../docs/book/examples/qt6/today.h"

#include <gtest/gtest.h>

#include <type_traits>

namespace claims_test {

template <typename Class, typename = void>
constexpr bool hasTrUtf8 = false;
template <typename Class>
constexpr bool hasTrUtf8<Class, std::void_t<decltype(Class::trUtf8(""))>> = true;

template <typename Slot, typename = void>
constexpr bool connectsWithoutContext = false;
template <typename Slot>
constexpr bool connectsWithoutContext<
    Slot,
    std::void_t<decltype(QObject::connect(std::declval<Lamp *>(), &Lamp::switched, Slot()))>> =
    true;

TEST(Qt6, HasNoTrUtf8) {
    EXPECT_FALSE(hasTrUtf8<Lamp>);
}

TEST(Qt6, HasNoStateMachineInItsCore) {
#if __has_include(<QtCore/QStateMachine>)
    FAIL();
#endif
}

TEST(Qt6, AMacroRemovesTheConnectWithoutAContextInNewerVersions) {
    EXPECT_EQ(connectsWithoutContext<void (*)()>, QT_VERSION < QT_VERSION_CHECK(6, 7, 0));
}

TEST(Qt6, ASingleShotConnectionIsRemovedBeforeItsSlotRuns) {
    Lamp lamp;
    int calls = 0;
    const auto emitAgain = [&] {
        if (++calls == 1)
            emit lamp.switched(false);
    };
    QObject::connect(&lamp, &Lamp::switched, &lamp, emitAgain, Qt::SingleShotConnection);
    emit lamp.switched(true);
    EXPECT_EQ(calls, 1);
}

TEST(Qt6, ABindableMemberIsNoLargerThanItsValue) {
    struct WithAnInt : QObject {
        int value = 0;
    };
    EXPECT_EQ(sizeof(Room), sizeof(WithAnInt));
}

TEST(Qt6, AMetaTypeIsOnePointer) {
    EXPECT_EQ(sizeof(QMetaType), sizeof(void *));
    EXPECT_STREQ(QMetaType::fromType<Point>().iface()->name, "Point");
}

} // namespace claims_test
