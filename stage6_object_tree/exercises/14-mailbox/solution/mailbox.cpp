#include "mailbox.h"

//! [mailbox]
void Mailbox::put(int number) {
    const std::lock_guard lock(m_mutex);
    m_numbers.push_back(number);
    m_changed.notify_one();
}

int Mailbox::take() {
    std::unique_lock lock(m_mutex);
    m_changed.wait(lock, [this] { return !m_numbers.empty(); });
    const int number = m_numbers.front();
    m_numbers.pop_front();
    return number;
}
//! [mailbox]
