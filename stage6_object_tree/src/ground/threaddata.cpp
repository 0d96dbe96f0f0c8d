#include "ground/threaddata_p.h"

namespace miniqt {

static std::atomic<int> threadCount{0};

// Nearly every object is born and dies in its own thread, which is an owner itself and so cannot
// be dropping the last reference. Those references are counted in a plain variable, and settled
// when the thread ends. Until then a large deposit keeps the shared count away from zero.
constexpr std::int64_t RunningThreadDeposit = std::int64_t{1} << 62;
static thread_local const ThreadData *countedLocally = nullptr;
static thread_local std::int64_t localOwners = 0;

ThreadData::ThreadData() : number(threadCount++) {}

// A thread-local object, whose destructor is the only notice that a foreign thread gives of its
// end.
struct ThreadData::ThreadEnd {
    ~ThreadEnd() {
        ThreadData *data = currentData;
        if (!data)
            return;
        if (data->m_isAdopted)
            data->finishAdoptedThread();
        countedLocally = nullptr;
        data->m_owners += localOwners - RunningThreadDeposit;
        data->deref();
        currentData = nullptr;
    }
};

void ThreadData::makeCurrent() {
    currentData = this;
    m_owners += RunningThreadDeposit;
    countedLocally = this;
    // The first thread keeps its data to the end, for the sake of static objects.
    if (number > 0) {
        static thread_local const ThreadEnd end;
    }
}

void ThreadData::ref() {
    if (this == countedLocally)
        ++localOwners;
    else
        m_owners.fetch_add(1, std::memory_order_relaxed);
}

void ThreadData::deref() {
    if (this == countedLocally) {
        --localOwners;
        return;
    }
    if (m_owners.fetch_sub(1, std::memory_order_acq_rel) > 1)
        return;
    if (m_isAdopted && thread)
        deleteAdoptedThread();
    delete this;
}

} // namespace miniqt
