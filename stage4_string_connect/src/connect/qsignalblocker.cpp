#include "connect/qsignalblocker.h"

#include "object/qobject.h"

QSignalBlocker &QSignalBlocker::operator=(QSignalBlocker &&other) noexcept {
    if (this == &other)
        return *this;
    if (m_object != other.m_object || !other.m_isBlocking)
        unblock();
    m_object = std::exchange(other.m_object, {});
    m_wasBlocked = other.m_wasBlocked;
    m_isBlocking = other.m_isBlocking;
    return *this;
}

void QSignalBlocker::unblock() {
    if (m_object && std::exchange(m_isBlocking, false))
        m_object->blockSignals(m_wasBlocked);
}

void QSignalBlocker::reblock() {
    if (!m_object)
        return;
    const bool wasBlocked = m_object->blockSignals(true);
    if (!std::exchange(m_isBlocking, true))
        m_wasBlocked = wasBlocked;
}
