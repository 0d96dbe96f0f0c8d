#include "allocations.h"
#include "diary.h"

#include <gtest/gtest.h>

template <typename T, typename = void>
constexpr bool isComplete = false;

template <typename T>
constexpr bool isComplete<T, std::void_t<decltype(sizeof(T))>> = true;

TEST(Diary, CountsItsEntries) {
    Diary diary;
    diary.write("Monday");
    diary.write("Tuesday");
    EXPECT_EQ(diary.size(), 2);
}

TEST(Diary, HoldsItsEntriesWhileItLives) {
    Diary diary;
    const long liveBefore = allocationCount() - deallocationCount();
    diary.write("An entry that is too long to fit inside a std::string");
    EXPECT_GT(allocationCount() - deallocationCount(), liveBefore) << "the entry was not kept";
    EXPECT_EQ(Diary().size(), 0) << "each diary has entries of its own";
    EXPECT_EQ(diary.size(), 1);
}

TEST(Diary, FreesItsEntries) {
    const long liveBefore = allocationCount() - deallocationCount();
    {
        Diary diary;
        diary.write("An entry that is too long to fit inside a std::string");
    }
    const long leaked = allocationCount() - deallocationCount() - liveBefore;
    EXPECT_EQ(leaked, 0);
}

TEST(Diary, KeepsItsPrivateClassOutOfItsHeader) {
    EXPECT_FALSE(isComplete<DiaryPrivate>);
}
