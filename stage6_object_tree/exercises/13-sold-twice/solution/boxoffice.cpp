#include "boxoffice.h"

bool BoxOffice::sell(const std::function<void()> &pay) {
    const std::lock_guard lock(m_mutex);
    if (m_seatsLeft == 0)
        return false;
    pay();
    --m_seatsLeft;
    return true;
}
