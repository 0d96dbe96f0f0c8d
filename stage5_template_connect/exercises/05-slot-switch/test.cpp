#include "connect/qslotobject.h"

#include <gtest/gtest.h>

#include <cstdlib>
#include <memory>
#include <new>

// A slot object only casts its receiver, so a stand-in will do, and the library need not be built.
class QObject {
public:
    int identity = 0;
};

// Deleting a member's slot object has no other effect that a test could see.
static const void *lastDeleted = nullptr;

void *operator new(std::size_t size) {
    if (void *memory = std::malloc(size + 1))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void *memory) noexcept {
    lastDeleted = memory;
    std::free(memory);
}

void operator delete(void *memory, std::size_t) noexcept {
    operator delete(memory);
}

using QtPrivate::List;
using QtPrivate::QSlotObjectBase;

// call() and destroy() drop what impl returns. An explicit instantiation may name a private member,
// which lets a test call impl itself. Outside a test, do not do this.
QSlotObjectBase::ImplFn implOf(const QSlotObjectBase *slot);

template <auto Member>
struct Reveal {
    friend QSlotObjectBase::ImplFn implOf(const QSlotObjectBase *slot) { return slot->*Member; }
};

template struct Reveal<&QSlotObjectBase::m_impl>;

namespace {

struct Ledger {
    int total = 0;
};

struct Account : Ledger, QObject {
    void add(int amount) { total += amount; }
    void subtract(int amount) { total -= amount; }
    void clear() { total = 0; }
};

using Member = void (Account::*)(int);

struct Destroy {
    void operator()(QSlotObjectBase *slot) const { slot->destroy(); }
};
using Owned = std::unique_ptr<QSlotObjectBase, Destroy>;

Owned slotFor(Member member) {
    return Owned(new QtPrivate::QSlotObject<Member, List<int>, void>(member));
}

template <typename Functor>
Owned slotFor(Functor functor) {
    return Owned(new QtPrivate::QFunctorSlotObject<Functor, List<int>, void>(std::move(functor)));
}

void call(const Owned &slot, QObject *receiver, int argument) {
    void *argv[] = {nullptr, &argument};
    slot->call(receiver, argv);
}

TEST(MemberSlotObject, CallsTheMemberOnTheReceiver) {
    Account account;
    call(slotFor(&Account::add), &account, 5);
    EXPECT_EQ(account.identity, 0) << "QObject is not Account's first base: the cast must adjust";
    EXPECT_EQ(account.total, 5);
}

TEST(MemberSlotObject, ACallReadsNoMoreOfArgvThanTheSlotTakes) {
    Account account;
    account.total = 5;
    const Owned slot(
        new QtPrivate::QSlotObject<void (Account::*)(), List<>, void>(&Account::clear));
    void *argv[] = {nullptr};
    slot->call(&account, argv);
    EXPECT_EQ(account.total, 0);
}

TEST(MemberSlotObject, EqualsOnlyItsOwnMember) {
    const Owned slot = slotFor(&Account::add);
    Member same = &Account::add;
    Member other = &Account::subtract;
    EXPECT_TRUE(slot->compare(reinterpret_cast<void **>(&same)));
    EXPECT_FALSE(slot->compare(reinterpret_cast<void **>(&other)));
}

TEST(MemberSlotObject, IsDeletedWhenDestroyed) {
    Owned slot = slotFor(&Account::add);
    const void *const address = slot.get();
    lastDeleted = nullptr;
    slot.reset();
    EXPECT_TRUE(lastDeleted == address);
}

TEST(FunctorSlotObject, CallsTheSameFunctorEachTime) {
    int seen = 0;
    const Owned slot = slotFor([&seen, sum = 0](int amount) mutable { seen = sum += amount; });
    call(slot, nullptr, 2);
    call(slot, nullptr, 3);
    EXPECT_EQ(seen, 5);
}

TEST(FunctorSlotObject, EqualsNothing) {
    Member member = &Account::add;
    int calls = 0;
    EXPECT_FALSE(slotFor([&](int) { ++calls; })->compare(reinterpret_cast<void **>(&member)));
    EXPECT_EQ(calls, 0);
}

TEST(FunctorSlotObject, ReleasesItsCapturesWhenDestroyed) {
    const auto captured = std::make_shared<int>();
    Owned slot = slotFor([captured](int amount) { *captured = amount; });
    call(slot, nullptr, 1);
    EXPECT_EQ(captured.use_count(), 2);
    slot.reset();
    EXPECT_EQ(captured.use_count(), 1);
}

TEST(SlotObjects, ReturnFalseForCallAndDestroy) {
    Account account;
    int amount = 5;
    void *argv[] = {nullptr, &amount};
    for (QSlotObjectBase *slot :
         {slotFor(&Account::add).release(), slotFor([](int) {}).release()}) {
        const QSlotObjectBase::ImplFn impl = implOf(slot);
        EXPECT_FALSE(impl(QSlotObjectBase::Call, slot, &account, argv));
        EXPECT_FALSE(impl(QSlotObjectBase::Destroy, slot, nullptr, nullptr));
    }
}

} // namespace
