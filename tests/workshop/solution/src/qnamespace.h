#pragma once

namespace Qt {

enum ConnectionType {
    AutoConnection = 0,
    DirectConnection = 1,
    QueuedConnection = 2,
    BlockingQueuedConnection = 3,
    UniqueConnection = 0x80, ///< A flag, which may be added to any other type.
};

} // namespace Qt
