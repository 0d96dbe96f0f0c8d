#include "till.h"

#include <QMetaObject>

#include <gtest/gtest.h>

#include <vector>

namespace {

// Not indexOfMethod(): in a handout, that does not work until exercise 3.7 is done.
int indexOf(const char *signature) {
    const QMetaObject &meta = Till::staticMetaObject;
    for (int index = 0; index < meta.methodCount(); ++index) {
        if (meta.method(index).methodSignature() == signature)
            return index;
    }
    return -1;
}

void call(Till &till, const char *signature, std::vector<void *> argv) {
    const int index = indexOf(signature);
    ASSERT_GE(index, 0) << signature;
    till.qt_metacall(QMetaObject::InvokeMetaMethod, index, argv.data());
}

TEST(GeneratedCall, ReachesAMethodWithoutArguments) {
    Till till;
    call(till, "clear()", {nullptr});
    EXPECT_EQ(till.total, 0);
}

TEST(GeneratedCall, PassesTheArgumentsInOrder) {
    Till till;
    int unused = 0;
    int price = 30;
    int discount = 5;
    call(till, "sell(int,int)", {&unused, &price, &discount});
    EXPECT_EQ(till.total, 125);
}

TEST(GeneratedCall, StoresTheResultInElementZero) {
    Till till;
    QString result;
    QString name = "Ada";
    call(till, "thank(QString)", {&result, &name});
    EXPECT_STREQ(qPrintable(result), "thanks, Ada");
}

TEST(GeneratedCall, IsMadeOnceWhetherOrNotTheResultIsWanted) {
    Till till;
    int amount = 1;
    int result = 0;
    call(till, "tip(int)", {nullptr, &amount});
    EXPECT_EQ(till.total, 101);
    call(till, "tip(int)", {&result, &amount});
    EXPECT_EQ(result, 102);
    EXPECT_EQ(till.total, 102);
}

TEST(GeneratedCall, LetsAReferenceReachTheCallersVariable) {
    Till till;
    int total = 0;
    call(till, "readTotal(int&)", {nullptr, &total});
    EXPECT_EQ(total, 100);
}

TEST(GeneratedCall, MovesAnRvalueArgument) {
    Till till;
    auto coupon = std::make_unique<int>(10);
    call(till, "keep(std::unique_ptr<int>&&)", {nullptr, &coupon});
    EXPECT_EQ(coupon, nullptr);
    EXPECT_NE(till.coupon, nullptr);
}

TEST(GeneratedCall, MovesOnlyTheArgumentThatIsDeclaredAsAnRvalue) {
    Till till;
    QString buyer = "Ada";
    auto coupon = std::make_unique<int>(10);
    call(till, "keepFor(QString,std::unique_ptr<int>&&)", {nullptr, &buyer, &coupon});
    EXPECT_EQ(coupon, nullptr);
    EXPECT_STREQ(qPrintable(till.owner), "Ada");
    EXPECT_STREQ(qPrintable(buyer), "Ada") << "a parameter that is a value gets a copy";
}

TEST(GeneratedCall, MovesAResultThatCannotBeCopied) {
    Till till;
    till.coupon = std::make_unique<int>(10);
    std::unique_ptr<int> result;
    call(till, "handBack()", {&result});
    ASSERT_NE(result, nullptr);
    EXPECT_EQ(*result, 10);
}

} // namespace
