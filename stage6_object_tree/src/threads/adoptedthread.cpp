// The QThread that stands for a thread that no QThread started.

#include "threads/qthread_p.h"

// An adopted thread's QThread refers to the data twice: it lives there, and it stands for it.
constexpr int ReferencesOfAdoptedThread = 2;

//! [adopt-thread]
QThreadData *QThreadData::adoptCurrentThread() {
    auto *data = new QThreadData;
    data->makeCurrent(); // first, because constructing the QThread asks for the current thread
    data->m_isAdopted = true;
    QThreadPrivate::adopt(data);
    // Nobody else will delete that QThread, so the data owns it. Its references must not count, or
    // the two would keep each other alive.
    data->m_owners -= ReferencesOfAdoptedThread;
    return data;
}
//! [adopt-thread]

void QThreadData::finishAdoptedThread() {
    QThreadPrivate::finish(thread);
}

void QThreadData::deleteAdoptedThread() {
    m_owners = ReferencesOfAdoptedThread + 1; // so that giving them back deletes nothing
    delete thread.load();
}
