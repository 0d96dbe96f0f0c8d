#pragma once

#include "../20-events/handlers.h"

template <typename Work>
void post(Servant &receiver, Work work) {
    QCoreApplication::postEvent(&receiver, new Job(work));
}

/// Runs one turn of the loop, and returns what was noted.
inline std::string turn() {
    QCoreApplication::processEvents();
    return notes();
}
