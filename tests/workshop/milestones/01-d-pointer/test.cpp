#include "harness.h"

#include <QObject>
#include <QScopedPointer>

namespace w1 {

template <typename T, typename = void>
constexpr bool isComplete = false;
template <typename T>
constexpr bool isComplete<T, std::void_t<decltype(sizeof(T))>> = true;
constexpr bool privateClassIsVisible = isComplete<QObjectPrivate>;

struct Noisy {
    explicit Noisy(int n) : number(n) {}
    ~Noisy() { note("deleted", number); }
    int number;
};

class Single {
    Q_DISABLE_COPY(Single)
};

TEST("a scoped pointer leads to its object, and deletes it at the end of the scope") {
    {
        const QScopedPointer<Noisy> pointer(new Noisy(1));
        CHECK(!pointer.isNull());
        CHECK_EQ(pointer->number + (*pointer).number + pointer.data()->number, 3);
        CHECK_EQ(notes(), "");
    }
    CHECK_EQ(notes(), "deleted 1");
    CHECK(QScopedPointer<Noisy>().isNull());
}

TEST("reset() deletes the old object, unless the new one is the same") {
    QScopedPointer<Noisy> pointer(new Noisy(1));
    pointer.reset(new Noisy(2));
    CHECK_EQ(notes(), "deleted 1");
    pointer.reset(pointer.data());
    CHECK_EQ(notes(), "");
    pointer.reset();
    CHECK_EQ(notes(), "deleted 2");
    CHECK(pointer.isNull());
}

TEST("take() gives the object up without deleting it") {
    QScopedPointer<Noisy> pointer(new Noisy(1));
    Noisy *taken = pointer.take();
    CHECK(pointer.isNull());
    CHECK_EQ(notes(), "");
    delete taken;
}

TEST("Q_DISABLE_COPY forbids copying and assignment") {
    CHECK(!std::is_copy_constructible_v<Single>);
    CHECK(!std::is_copy_assignable_v<Single>);
}

TEST("neither a scoped pointer nor an object can be copied") {
    CHECK(!std::is_copy_constructible_v<QScopedPointer<int>>);
    CHECK(!std::is_copy_assignable_v<QScopedPointer<int>>);
    CHECK(!std::is_copy_constructible_v<QObject>);
    CHECK(!std::is_copy_assignable_v<QObject>);
}

TEST("each object has a name of its own, which is empty at first") {
    QObject first, second;
    CHECK_EQ(first.objectName(), "");
    first.setObjectName("a name that is too long to be kept inside a string object");
    second.setObjectName("second");
    CHECK_EQ(first.objectName(), "a name that is too long to be kept inside a string object");
    CHECK_EQ(second.objectName(), "second");
}

TEST("an object is two pointers large: one for its virtual functions, and the d-pointer") {
    CHECK_EQ(sizeof(QObject), 2 * sizeof(void *));
}

TEST("<QObject> declares QObjectPrivate, and does not show what is in it") {
    CHECK(!privateClassIsVisible);
}

TEST("a subclass can be deleted through a pointer to QObject") {
    struct Holder : QObject {
        Noisy member{7};
    };
    QObject *object = new Holder;
    delete object;
    CHECK_EQ(notes(), "deleted 7");
}

} // namespace w1
