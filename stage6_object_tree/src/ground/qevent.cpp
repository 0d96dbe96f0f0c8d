#include "ground/qevent.h"

#include <bitset>
#include <mutex>

QEvent::~QEvent() = default;

int QEvent::registerEventType(int hint) noexcept {
    static std::mutex mutex;
    static std::bitset<MaxUser + 1> isTaken;
    static int highestFree = MaxUser;

    const std::lock_guard lock(mutex);
    while (highestFree >= User && isTaken[highestFree])
        --highestFree;
    if (highestFree < User)
        return -1;
    const int type = hint >= User && hint <= MaxUser && !isTaken[hint] ? hint : highestFree;
    isTaken[type] = true;
    return type;
}
