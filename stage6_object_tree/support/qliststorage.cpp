#include "support/qliststorage.h"

#include <mutex>

namespace {

std::mutex &gapMutex() {
    static auto *const mutex = new std::mutex; // never destroyed: a list may be static
    return *mutex;
}

} // namespace

QtPrivate::GapLock::GapLock() {
    gapMutex().lock();
}

QtPrivate::GapLock::~GapLock() {
    gapMutex().unlock();
}
