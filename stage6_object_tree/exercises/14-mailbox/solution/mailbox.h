/// @file
/// A queue of numbers that threads share.
#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>

/// Any thread may call either function.
class Mailbox {
public:
    /// Adds @p number at the end.
    void put(int number);
    /// Removes the oldest number and returns it. Sleeps while there is none.
    int take();

private:
    friend class MailboxLock; // A test, which checks that the mutex is used.

    std::mutex m_mutex; // Protects m_numbers.
    std::condition_variable m_changed;
    std::deque<int> m_numbers;
};
