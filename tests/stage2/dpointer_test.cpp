// The macros on their own, in classes that have nothing to do with QObject.
#include <QtGlobal>

#include <gtest/gtest.h>

#include <memory>
#include <type_traits>
#include <utility>

namespace dpointer_test {

class Shape;
class ShapePrivate;
class CirclePrivate;

class Shape {
public:
    Q_DECLARE_PRIVATE(Shape)

    auto declaredD() {
        Q_D(Shape);
        static_assert(std::is_const_v<decltype(d)>, "d must not be re-seatable");
        return d;
    }
    auto declaredD() const {
        Q_D(const Shape);
        return d;
    }

    ShapePrivate *d_ptr = nullptr;

private:
    int secret() const { return 42; }
};

class ShapePrivate {
public:
    Q_DECLARE_PUBLIC(Shape)

    auto declaredQ() {
        Q_Q(Shape);
        static_assert(std::is_const_v<decltype(q)>, "q must not be re-seatable");
        return q;
    }
    auto declaredQ() const {
        Q_Q(const Shape);
        return q;
    }
    int secretOfPublicClass() const { return q_ptr->secret(); }

    Shape *q_ptr = nullptr;
};

struct Padding {
    double bytes[2] = {};
};

// Shape is not the first base, so finding the Circle from q_ptr takes an adjustment.
class Circle : public Padding, public Shape {
public:
    Q_DECLARE_PRIVATE(Circle)

    auto declaredD() {
        Q_D(Circle);
        return d;
    }
    int secretOfPrivateClass() const;
};

class CirclePrivate : public ShapePrivate {
public:
    Q_DECLARE_PUBLIC(Circle)

    auto declaredQ() {
        Q_Q(Circle);
        return q;
    }

private:
    int secret() const { return 43; }
};

int Circle::secretOfPrivateClass() const {
    return d_func()->secret();
}

class OwnerPrivate {};

class Owner {
public:
    Q_DECLARE_PRIVATE_D(implementation, Owner)

    auto declaredD() {
        Q_D(Owner);
        return d;
    }

    std::unique_ptr<OwnerPrivate> implementation = std::make_unique<OwnerPrivate>();
};

struct ArrowOnly {
    int *operator->() const { return target; }
    int *target;
};

class DPointerMacros : public testing::Test {
protected:
    DPointerMacros() {
        circle.d_ptr = &data;
        data.q_ptr = &circle;
    }

    Circle circle;
    CirclePrivate data;
};

template <typename Expected, typename Actual>
bool hasType(Actual) {
    return std::is_same_v<Expected, Actual>;
}

TEST(GetPtrHelper, ReturnsARawPointerUnchanged) {
    int number = 0;
    EXPECT_EQ(qGetPtrHelper(&number), &number);
}

TEST(GetPtrHelper, UnwrapsAnythingWithAnArrowOperator) {
    const auto owned = std::make_unique<int>(0);
    ArrowOnly arrow{owned.get()};
    EXPECT_EQ(qGetPtrHelper(owned), owned.get());
    EXPECT_EQ(qGetPtrHelper(arrow), owned.get());
}

TEST_F(DPointerMacros, DFuncGivesEachLevelItsOwnPrivateType) {
    EXPECT_EQ(circle.d_func(), &data);
    EXPECT_TRUE(hasType<CirclePrivate *>(circle.d_func()));
    EXPECT_TRUE(hasType<ShapePrivate *>(circle.Shape::d_func()));
}

TEST_F(DPointerMacros, DFuncOfAConstObjectGivesConstData) {
    EXPECT_EQ(std::as_const(circle).d_func(), &data);
    EXPECT_TRUE(hasType<const CirclePrivate *>(std::as_const(circle).d_func()));
}

TEST_F(DPointerMacros, QFuncFindsThePublicObjectWhateverTheOrderOfItsBases) {
    ASSERT_NE(static_cast<void *>(data.q_ptr), static_cast<void *>(&circle));
    EXPECT_EQ(data.q_func(), &circle);
    EXPECT_EQ(std::as_const(data).q_func(), &circle);
}

TEST_F(DPointerMacros, QFuncOfConstDataGivesAConstObject) {
    EXPECT_TRUE(hasType<Circle *>(data.q_func()));
    EXPECT_TRUE(hasType<const Circle *>(std::as_const(data).q_func()));
}

TEST_F(DPointerMacros, QDDeclaresD) {
    EXPECT_EQ(circle.declaredD(), &data);
    EXPECT_TRUE(hasType<CirclePrivate *>(circle.declaredD()));
    EXPECT_TRUE(hasType<ShapePrivate *>(circle.Shape::declaredD()));
    EXPECT_TRUE(hasType<const ShapePrivate *>(std::as_const(circle).Shape::declaredD()));
}

TEST_F(DPointerMacros, QDWorksWhateverThePointerIsCalled) {
    Owner owner;
    EXPECT_EQ(owner.declaredD(), owner.implementation.get());
}

TEST_F(DPointerMacros, QQDeclaresQ) {
    EXPECT_EQ(data.declaredQ(), &circle);
    EXPECT_TRUE(hasType<Circle *>(data.declaredQ()));
    EXPECT_TRUE(hasType<Shape *>(data.ShapePrivate::declaredQ()));
    EXPECT_TRUE(hasType<const Shape *>(std::as_const(data).ShapePrivate::declaredQ()));
}

TEST_F(DPointerMacros, TheTwoClassesAreFriendsOfEachOther) {
    EXPECT_EQ(data.secretOfPublicClass(), 42);
    EXPECT_EQ(circle.secretOfPrivateClass(), 43);
}

TEST(DeclarePrivateD, AcceptsASmartPointerOfAnyName) {
    Owner owner;
    EXPECT_EQ(owner.d_func(), owner.implementation.get());
    EXPECT_EQ(std::as_const(owner).d_func(), owner.implementation.get());
}

struct NoCopy {
    Q_DISABLE_COPY(NoCopy)
};

struct MoveOnly {
    Q_DISABLE_COPY(MoveOnly)
    MoveOnly(MoveOnly &&) = default;
    MoveOnly &operator=(MoveOnly &&) = default;
};

struct CopyOnly {
    Q_DISABLE_MOVE(CopyOnly)
    CopyOnly(const CopyOnly &) = default;
    CopyOnly &operator=(const CopyOnly &) = default;
};

struct Pinned {
    Q_DISABLE_COPY_MOVE(Pinned)
};

template <typename T>
constexpr int copyOperations = std::is_copy_constructible_v<T> + std::is_copy_assignable_v<T>;

template <typename T>
constexpr int moveOperations = std::is_move_constructible_v<T> + std::is_move_assignable_v<T>;

TEST(DisableCopy, ForbidsCopiesAndWithThemTheImplicitMoves) {
    EXPECT_EQ(copyOperations<NoCopy>, 0);
    EXPECT_EQ(moveOperations<NoCopy>, 0);
}

TEST(DisableCopy, LeavesAClassFreeToDeclareMoves) {
    EXPECT_EQ(copyOperations<MoveOnly>, 0);
    EXPECT_EQ(moveOperations<MoveOnly>, 2);
}

TEST(DisableMove, ForbidsOnlyMoves) {
    EXPECT_EQ(copyOperations<CopyOnly>, 2);
    EXPECT_EQ(moveOperations<CopyOnly>, 0);
}

TEST(DisableCopyMove, ForbidsBoth) {
    EXPECT_EQ(copyOperations<Pinned>, 0);
    EXPECT_EQ(moveOperations<Pinned>, 0);
}

} // namespace dpointer_test
