#include "mailbox.h"

#include <gtest/gtest.h>

#include <chrono>
#include <future>

class MailboxLock : public testing::Test {
protected:
    std::mutex &mutex() { return mailbox.m_mutex; }
    const std::deque<int> &numbers() const { return mailbox.m_numbers; }

    Mailbox mailbox;
};

namespace mailbox_test {

TEST(MailboxOrder, NumbersComeOutOldestFirst) {
    Mailbox mailbox;
    mailbox.put(1);
    mailbox.put(2);
    ASSERT_EQ(mailbox.take(), 1);
    mailbox.put(3);
    ASSERT_EQ(mailbox.take(), 2);
    ASSERT_EQ(mailbox.take(), 3);
}

TEST(MailboxWaiting, TakeSleepsUntilAnotherThreadPuts) {
    Mailbox mailbox;
    auto taken = std::async(std::launch::async, [&mailbox] { return mailbox.take(); });
    ASSERT_EQ(taken.wait_for(std::chrono::milliseconds(200)), std::future_status::timeout)
        << "take() returned although the mailbox was empty";
    mailbox.put(5);
    EXPECT_EQ(taken.get(), 5);
}

TEST_F(MailboxLock, PutWaitsWhileAnotherThreadHoldsTheMutex) {
    std::unique_lock lock(mutex());
    auto put = std::async(std::launch::async, [this] { mailbox.put(5); });
    put.wait_for(std::chrono::milliseconds(200));
    EXPECT_TRUE(numbers().empty()) << "put() changed the list without the mutex";
    lock.unlock();
    EXPECT_EQ(mailbox.take(), 5);
}

TEST(MailboxWaiting, TwoThreadsCanAnswerEachOther) {
    constexpr int Rounds = 20;
    Mailbox questions;
    Mailbox answers;
    auto other = std::async(std::launch::async, [&] {
        for (int round = 0; round < Rounds; ++round)
            answers.put(2 * questions.take());
    });
    for (int round = 0; round < Rounds; ++round) {
        questions.put(round);
        EXPECT_EQ(answers.take(), 2 * round);
    }
}

} // namespace mailbox_test
