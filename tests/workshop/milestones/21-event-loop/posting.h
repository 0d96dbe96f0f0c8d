#pragma once

#include "../20-events/handlers.h"

inline void post(Servant &receiver, const Action &work) {
    QCoreApplication::postEvent(&receiver, new Job(work));
}

inline void post(Servant &receiver, const char *text) {
    QCoreApplication::postEvent(&receiver, new Job(text));
}

/// Runs one turn of the loop, and returns what was noted.
inline std::string turn() {
    QCoreApplication::processEvents();
    return notes();
}
