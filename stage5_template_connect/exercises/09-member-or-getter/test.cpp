#include "accessor.h"

#include <gtest/gtest.h>

#include <type_traits>

namespace member_or_getter_test {

struct Lamp {
    int watts = 60;
    double price = 2.5;
    double volts() const { return watts + 0.5; }
};

struct Fan {
    char letter = 'f';
    long speed() const { return letter; }
};

template <typename Pointer, typename Object, typename Value>
void expectParts(bool isGetter) {
    EXPECT_TRUE((std::is_same_v<typename Accessor<Pointer>::Object, Object>)) << "Object";
    EXPECT_TRUE((std::is_same_v<typename Accessor<Pointer>::Value, Value>)) << "Value";
    EXPECT_EQ(Accessor<Pointer>::IsGetter, isGetter);
}

TEST(Accessors, ADataMemberIsTakenApart) {
    expectParts<decltype(&Lamp::watts), Lamp, int>(false);
    expectParts<decltype(&Fan::letter), Fan, char>(false);
}

TEST(Accessors, AGetterIsTakenApart) {
    expectParts<decltype(&Lamp::volts), Lamp, double>(true);
    expectParts<decltype(&Fan::speed), Fan, long>(true);
}

TEST(Accessors, ValueOfReadsEitherKind) {
    const Lamp lamp;
    EXPECT_EQ(valueOf(lamp, &Lamp::watts), 60);
    EXPECT_EQ(valueOf(lamp, &Lamp::price), 2.5);
    EXPECT_EQ(valueOf(lamp, &Lamp::volts), 60.5);
    EXPECT_TRUE((std::is_same_v<decltype(valueOf(Fan(), &Fan::letter)), char>));
}

} // namespace member_or_getter_test
