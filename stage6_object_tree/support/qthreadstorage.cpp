#include "support/qthreadstorage.h"

#include <atomic>

namespace {

struct StoredValue {
    quint64 variable;
    void *value;
    void (*destroy)(void *);
    StoredValue *next;
};

std::atomic<quint64> storageCount{0};

// A plain list has no destructor, so it can be used at any time in a thread's life.
thread_local StoredValue *storedValues = nullptr;

StoredValue *findStored(quint64 variable) {
    StoredValue *stored = storedValues;
    while (stored && stored->variable != variable)
        stored = stored->next;
    return stored;
}

// For threads that no QThread knows of. The others finish their storage themselves, and sooner.
void finishStorageWithThread() {
    struct Finisher {
        ~Finisher() { QThreadStorageData::finish(); }
    };
    static thread_local const Finisher finisher;
}

} // namespace

QThreadStorageData::QThreadStorageData(void (*destroy)(void *))
    : m_id(++storageCount), m_destroy(destroy) {}

void *QThreadStorageData::get() const {
    const StoredValue *stored = findStored(m_id);
    return stored ? stored->value : nullptr;
}

void QThreadStorageData::set(void *value) const {
    if (StoredValue *stored = findStored(m_id)) {
        m_destroy(std::exchange(stored->value, value));
        return;
    }
    finishStorageWithThread();
    storedValues = new StoredValue{m_id, value, m_destroy, storedValues};
}

// One at a time, since a value's destructor may read or store another.
void QThreadStorageData::finish() {
    while (const StoredValue *stored = storedValues) {
        storedValues = stored->next;
        stored->destroy(stored->value);
        delete stored;
    }
}
