// An operation that looks at a part of a long text must not copy the whole. This is a program of
// its own, because it replaces operator new in order to count.

#include <QtCore/QStringList>
#include <QtCore/QVariant>

#include <gtest/gtest.h>

#include <cstdlib>

namespace {

constexpr int length = 100'000;

std::size_t bytesAllocated = 0;

template <typename Work>
bool copiesNothingLong(Work work) {
    const std::size_t before = bytesAllocated;
    work();
    return bytesAllocated - before < length / 100;
}

template <typename Text>
void expectEditsInPlace() {
    Text text(length, 'x');
    EXPECT_TRUE(copiesNothingLong([&] { text.chop(10); }));
    EXPECT_TRUE(copiesNothingLong([&] { text.truncate(length - 20); }));
    EXPECT_TRUE(copiesNothingLong([&] { text += "tail"; }));
    EXPECT_TRUE(copiesNothingLong([&] { text.prepend("head"); }));
    EXPECT_TRUE(copiesNothingLong([&] { text = std::move(text) + "!"; }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_TRUE(text.startsWith("head")); }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_TRUE(text.endsWith("tail!")); }));
}

TEST(TextCost, AStringIsEditedInPlace) {
    expectEditsInPlace<QString>();
}

TEST(TextCost, AByteArrayIsEditedInPlace) {
    expectEditsInPlace<QByteArray>();
}

TEST(TextCost, InsertingBeyondTheEndPadsInPlace) {
    QString text(length, 'x');
    text.chop(10);
    EXPECT_TRUE(copiesNothingLong([&] { text.insert(text.size() + 1, "y"); }));
}

TEST(TextCost, IgnoringCaseMakesNoCopyInSmallLetters) {
    const QStringList texts{QString(length, 'X')};
    const QString &text = texts.first();
    EXPECT_TRUE(
        copiesNothingLong([&] { EXPECT_EQ(text.indexOf("x", 5, Qt::CaseInsensitive), 5); }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_LT(text.compare("y", Qt::CaseInsensitive), 0); }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_FALSE(texts.contains("x", Qt::CaseInsensitive)); }));
}

TEST(VariantCost, ALongListIsNotCopiedToBePassedOnOrAskedAbout) {
    const QVariant list = QStringList(length, "x");
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_TRUE(QVariant(list) == list); }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_FALSE(list.canConvert<QString>()); }));
    EXPECT_TRUE(copiesNothingLong([&] { EXPECT_TRUE(list.toString().isEmpty()); }));
}

} // namespace

void *operator new(std::size_t size) {
    bytesAllocated += size;
    if (void *memory = std::malloc(size == 0 ? 1 : size))
        return memory;
    throw std::bad_alloc();
}

void operator delete(void *memory) noexcept {
    std::free(memory);
}

void operator delete(void *memory, std::size_t) noexcept {
    std::free(memory);
}
