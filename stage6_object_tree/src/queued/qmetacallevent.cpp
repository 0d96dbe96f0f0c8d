#include "queued/qmetacallevent_p.h"

#include "connect/currentsender_p.h"
#include "inspect/eventtrace_p.h"

using namespace miniqt;

// A private signal has one more parameter than its table shows. That one is an empty struct, so it
// needs an address but no copy, and every argv ends with one.
static char privateSignalTag;

QMetaCallEvent::QMetaCallEvent(Slot slot, Emitted cause)
    : QAbstractMetaCallEvent(cause, nullptr), m_slot(std::move(slot)) {
    m_args.append(nullptr);
    m_args.append(&privateSignalTag);
}

QMetaCallEvent::QMetaCallEvent(Slot slot, Emitted cause, void **argv, Semaphore &semaphore)
    : QAbstractMetaCallEvent(cause, &semaphore), m_slot(std::move(slot)), m_borrowedArgs(argv) {}

//! [copy-argument]
void QMetaCallEvent::addArgument(int type, const void *value) {
    m_args.data()[m_args.size() - 1] = QMetaType::create(type, value);
    m_types.append(type);
    m_args.append(&privateSignalTag);
}

QMetaCallEvent::~QMetaCallEvent() {
    for (int index = 0; index < m_types.size(); ++index)
        QMetaType::destroy(m_types[index], m_args[index + 1]);
}
//! [copy-argument]

void QMetaCallEvent::placeMetaCall(QObject *receiver) {
    void **argv = m_borrowedArgs ? m_borrowedArgs : m_args.data();
    const trace::Step step([&] { return trace::placing(receiver, m_slot.methodIndex(), argv); });
    const Sender current(receiver, cause());
    m_slot.call(receiver, argv);
}
