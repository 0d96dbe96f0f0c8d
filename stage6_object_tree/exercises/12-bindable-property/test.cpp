#include "property.h"

#include <gtest/gtest.h>

#include <array>
#include <memory>

namespace bindable_property_test {

class Binding : public testing::Test {
protected:
    void doubleTheSource() {
        result.setBinding([this] { return ++runs, 2 * source.value(); });
    }

    int runs = 0;
    Property source{1};
    Property result;
};

TEST_F(Binding, RunsAtOnceAndAfterEachChange) {
    doubleTheSource();
    ASSERT_EQ(result.value(), 2);
    source.setValue(5);
    ASSERT_EQ(result.value(), 10);
    source.setValue(6);
    EXPECT_EQ(result.value(), 12);
    EXPECT_EQ(runs, 3);
}

TEST_F(Binding, DoesNotRunForTheSameValue) {
    doubleTheSource();
    source.setValue(1);
    EXPECT_EQ(runs, 1);
}

TEST_F(Binding, AChangePassesAlongAChain) {
    doubleTheSource();
    Property last;
    last.setBinding([this] { return result.value() + 1; });
    source.setValue(5);
    ASSERT_EQ(last.value(), 11);
    source.setValue(6);
    EXPECT_EQ(last.value(), 13);
}

TEST_F(Binding, EachOfManyRunsOnceForAChange) {
    std::array<Property, 64> many;
    for (Property &each : many)
        each.setBinding([this] { return ++runs, source.value(); });
    for (int value = 2; value < 6; ++value) {
        runs = 0;
        source.setValue(value);
        ASSERT_EQ(runs, 64);
        for (const Property &each : many)
            ASSERT_EQ(each.value(), value);
    }
}

TEST_F(Binding, AReadOutsideItIsNoDependency) {
    doubleTheSource();
    Property other(7);
    ASSERT_EQ(other.value(), 7);
    other.setValue(8);
    EXPECT_EQ(runs, 1);
}

TEST_F(Binding, DependsOnlyOnWhatItsLatestRunRead) {
    Property useSource(1);
    result.setBinding([&] { return ++runs, useSource.value() ? source.value() : -1; });
    useSource.setValue(0);
    source.setValue(5);
    ASSERT_EQ(runs, 2) << "the binding no longer reads the source";
    useSource.setValue(1);
    source.setValue(6);
    EXPECT_EQ(result.value(), 6);
}

TEST_F(Binding, IsRemovedBySetValue) {
    const auto captured = std::make_shared<int>(2);
    result.setBinding([this, captured] { return *captured * source.value(); });
    result.setValue(100);
    source.setValue(5);
    EXPECT_EQ(result.value(), 100);
    EXPECT_EQ(captured.use_count(), 1) << "the property still holds the binding";
}

TEST_F(Binding, IsReplacedByANewOne) {
    doubleTheSource();
    result.setBinding([this] { return ++runs, 7; });
    source.setValue(5);
    EXPECT_EQ(result.value(), 7);
    EXPECT_EQ(runs, 2);
}

TEST_F(Binding, DoesNotRunAfterItsPropertyIsDestroyed) {
    auto dependent = std::make_unique<Property>();
    dependent->setBinding([this] { return ++runs, source.value(); });
    dependent.reset();
    source.setValue(5);
    EXPECT_EQ(runs, 1);
}

TEST_F(Binding, MayOutliveItsSource) {
    auto shortLived = std::make_unique<Property>(3);
    result.setBinding([&] { return shortLived->value(); });
    shortLived.reset();
    ASSERT_EQ(result.value(), 3);
    result.setValue(4);
    EXPECT_EQ(result.value(), 4);
}

} // namespace bindable_property_test
