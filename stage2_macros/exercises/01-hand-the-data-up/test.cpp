// These tests read d_ptr directly: in a handout, d_func() does not work until exercise 2.2 is done.
#include "allocations.h"
#include "object/qobject_p.h"

#include <gtest/gtest.h>

namespace {

class Probe : public QObject {
public:
    Probe() = default;
    explicit Probe(QObjectPrivate &dd) : QObject(dd) {}

    const QObjectData *data() const { return d_ptr.get(); }
};

TEST(Object, HasAPrivateObjectThatPointsBackAtIt) {
    const Probe object;
    ASSERT_NE(object.data(), nullptr);
    EXPECT_EQ(object.data()->q_ptr, &object);
}

TEST(Object, AdoptsThePrivateObjectOfASubclassWithoutAllocating) {
    auto *data = new QObjectPrivate;
    const long before = allocationCount();
    const Probe object(*data);
    EXPECT_EQ(allocationCount() - before, 0);
    ASSERT_EQ(object.data(), data);
    EXPECT_EQ(object.data()->q_ptr, &object);
}

TEST(Object, CostsOneAllocationWhichIsFreedWithIt) {
    const long before = deallocationCount();
    EXPECT_EQ(allocationsToMake<QObject>(), 1);
    EXPECT_EQ(deallocationCount() - before, 1);
}

} // namespace
